# Rules for R8 and ProGuard, beside the general ones in reform-core.

# Spark and Flink are given this class by name.
-keep class dev.reform.kryo.ReformKryo

# The module calls these by reflection.
-keepclassmembers class dev.reform.borrow.Cow {
  private *** asOwned();
}
-keepclassmembers class dev.reform.collections.hash.LruCache {
  private *** listener();
}
