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

# So is a ref. The interfaces are kept for their signatures, which ProGuard would drop from one
# that is only inherited.
-if class dev.reform.collections.seq.Slice
-keep class dev.reform.collections.seq.ReadOnlySlice, dev.reform.collections.seq.SliceRef
-if class dev.reform.collections.hash.DenseHash*
-keep class dev.reform.collections.hash.Dense<1>Ref, dev.reform.collections.<1>Ref
-if class dev.reform.collections.tree.BTree*
-keep class dev.reform.collections.tree.BTree<1>Ref, dev.reform.collections.tree.Sorted<1>Ref,
            dev.reform.collections.<1>Ref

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
