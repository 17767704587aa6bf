# Rules for R8 and ProGuard, beside the general ones in reform-core.

# These call methods that they inherit from Kryo's classes, which may be absent.
-dontwarn dev.reform.collections.dropin.kryo.**
-dontwarn dev.reform.collections.dropin.SortedDropIns$*

# Deserializing a view runs the constructor of its first superclass that is not serializable.
-keepclassmembers abstract class dev.reform.collections.** {
  <init>();
}

# A Slice in a stream is of a class that no program can name.
-if class dev.reform.collections.seq.Slice
-keep class dev.reform.collections.seq.Window

# So is a ref, whose class stays as long as the method that makes one does.
-keepclassmembers,includedescriptorclasses class dev.reform.collections.** {
  public dev.reform.collections.**Ref asRef();
}

# ProGuard drops the signature of an interface that is only inherited, and reflection then fails.
-keep interface dev.reform.collections.*Ref

# Frameworks make a drop-in by reflection, as they do its java.util namesake.
-keepclassmembers public class dev.reform.collections.dropin.* {
  public <init>();
  public <init>(java.util.Comparator);
}

# An Order holds serializable lambdas. A stream names each by its class and its method.
-if class dev.reform.collections.tree.Order$*Key
-keepclassmembers class * {
  private static synthetic java.lang.Object $deserializeLambda$(java.lang.invoke.SerializedLambda);
}
-if class dev.reform.collections.tree.Order$*Key
-keepclasseswithmembernames class * {
  private static synthetic java.lang.Object $deserializeLambda$(java.lang.invoke.SerializedLambda);
}
-if class dev.reform.collections.tree.Order$*Key
-keepclassmembernames,includedescriptorclasses class * {
  private synthetic *** lambda$*$*$*(...);
}
