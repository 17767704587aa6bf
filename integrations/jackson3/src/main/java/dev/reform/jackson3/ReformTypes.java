package dev.reform.jackson3;

import dev.reform.collections.frameworks.Kind;
import dev.reform.core.Option;
import java.io.Serializable;
import java.lang.reflect.Type;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.ReferenceType;
import tools.jackson.databind.type.ResolvedRecursiveType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.type.TypeModifier;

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
    JavaType parameter = type.containedTypeOrUnknown(0);
    if (type.hasRawClass(Option.class)) {
      return ReferenceType.upgradeFrom(type, parameter);
    }
    Kind kind = Kind.of(type.getRawClass());
    if (kind == null) {
      return type;
    }
    Class<?> fixed = kind.fixedType();
    JavaType first = fixed == null ? parameter : factory.constructType(fixed);
    if (!kind.isMap()) {
      return CollectionLikeType.upgradeFrom(type, first);
    }
    return MapLikeType.upgradeFrom(type, first, type.containedTypeOrUnknown(fixed == null ? 1 : 0));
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
