# Rules for R8 and ProGuard. The general ones are here, and cover the jars that depend on this one.
# None of them keeps a collection that the program does not use.

# The library is compiled against these, and runs without them.
-dontwarn org.jspecify.annotations.**
-dontwarn java.beans.Transient
-dontwarn com.esotericsoftware.kryo.**
-dontwarn com.fasterxml.jackson.annotation.**
-dontwarn com.google.gson.**

# A class that is not removed keeps its name, which Java's and Kryo's streams hold, and its
# generic signature, where Gson and Jackson find the element types.
-keepnames class dev.reform.**
-keepattributes Signature

# ProGuard drops the signature of an interface that is only inherited, and reflection then fails.
-keep interface dev.reform.core.iter.*

# What Java's serialization finds by reflection.
-keepclassmembers class dev.reform.** implements java.io.Serializable {
  static final long serialVersionUID;
  static final java.io.ObjectStreamField[] serialPersistentFields;
  !static !transient <fields>;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  private void readObjectNoData();
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}

# R8 empties a class that the program never constructs, but its instances may come from a stream.
-if class dev.reform.** implements java.io.Serializable
-keep class dev.reform.<1>
-if class dev.reform.core.Bound
-keep class dev.reform.core.Bound$*

# Every serializer finds the constants of an enum by reflection.
-keepclassmembers enum dev.reform.**Order {
  public static final <fields>;
  public static **[] values();
}

# Every serializer takes a record apart and builds it by reflection.
-keepattributes Record
-keepclassmembers class dev.reform.core.*, dev.reform.collections.tree.* extends java.lang.Record {
  <init>(...);
  public !static *** *();
}

# Annotations make Kryo, Gson and Jackson handle a class rightly or refuse it. Without them these
# tools would write a collection as nothing.
-keepattributes RuntimeVisibleAnnotations
-keepclassmembers class dev.reform.** {
  @com.fasterxml.jackson.annotation.** <fields>;
  @com.fasterxml.jackson.annotation.** <methods>;
}
-if class dev.reform.core.frameworks.**
-keep class dev.reform.core.frameworks.<1> {
  public <init>(...);
}
-if class dev.reform.** extends com.esotericsoftware.**Serializer
-keep class dev.reform.<1>
-keepclassmembers class dev.reform.** extends com.esotericsoftware.**Serializer {
  <init>(...);
}
