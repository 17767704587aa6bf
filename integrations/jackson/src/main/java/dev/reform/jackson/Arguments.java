package dev.reform.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.reform.collections.frameworks.TypeArguments;
import java.util.List;

/** The type arguments of one of our types, as Jackson describes them. */
record Arguments(JavaType type, TypeFactory factory) implements TypeArguments<JavaType> {
  @Override
  public JavaType get(int index) {
    return type.containedTypeOrUnknown(index);
  }

  @Override
  public JavaType typeOf(Class<?> raw, List<JavaType> arguments) {
    return arguments.isEmpty()
        ? factory.constructType(raw)
        : factory.constructParametricType(raw, arguments.toArray(JavaType[]::new));
  }
}
