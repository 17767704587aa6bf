# Rules for R8 and ProGuard, beside the general ones in reform-core.

# The adapters know Gson's own adapter for fields by the name of its class.
-keepnames class com.google.gson.internal.bind.ReflectiveTypeAdapterFactory$*
