package dev.reform.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.OptionKind;
import java.io.Serializable;
import java.lang.reflect.Type;

/**
 * Tells Jackson that our collections are containers and that Option is a reference, so that
 * annotations about keys and contents reach them.
 */
final class ReformTypes extends TypeModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public JavaType modifyType(
      JavaType type, Type jdkType, TypeBindings bindings, TypeFactory factory) {
    // While Slice<T> is resolved, the Vec<T> that it names gets a stand-in for a superclass. That
    // has no type arguments, so as a container it would make the Vec's elements Objects for good.
    return type instanceof ResolvedRecursiveType ? type : upgraded(type, factory);
  }

  /**
   * Returns {@code type} as a container or reference, if it is one of ours. Jackson skips type
   * modifiers when it narrows a declared type to a value's class, so the serializers and
   * deserializers call this too.
   */
  static JavaType upgraded(JavaType type, TypeFactory factory) {
    if (type.isContainerType() || type.isReferenceType()) {
      return type;
    }
    Arguments arguments = new Arguments(type, factory);
    OptionKind option = OptionKind.of(type.getRawClass());
    if (option != null) {
      return ReferenceType.upgradeFrom(type, option.valueType(arguments));
    }
    Kind kind = Kind.of(type.getRawClass());
    if (kind == null) {
      return type;
    }
    JavaType contents = kind.contentType(arguments);
    return kind.isJsonObject()
        ? MapLikeType.upgradeFrom(type, kind.keyType(arguments), contents)
        : CollectionLikeType.upgradeFrom(type, contents);
  }

  /** Returns {@code standIn}, a Map or Collection, with the keys and contents of our type. */
  static JavaType standIn(JavaType type, Class<?> standIn, TypeFactory factory) {
    JavaType ours = upgraded(type, factory);
    // The factory caches what it builds, so a property's own handlers are attached afterwards.
    JavaType result = factory.constructType(standIn).withContentType(ours.getContentType());
    if (result instanceof MapLikeType map) {
      result = map.withKeyType(ours.getKeyType());
    }
    return ours.useStaticType() ? result.withStaticTyping() : result;
  }
}
