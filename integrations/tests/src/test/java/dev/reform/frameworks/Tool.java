package dev.reform.frameworks;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A way to send a value through a framework. */
interface Tool {
  /** Returns what comes back, given the type that a field would declare for {@code value}. */
  Object pass(Object value, Type type);

  static Tool named(String name, BiFunction<Object, Type, Object> pass) {
    return new Tool() {
      @Override
      public Object pass(Object value, Type type) {
        return pass.apply(value, type);
      }

      @Override
      public String toString() {
        return name;
      }
    };
  }

  /** Every tool as it comes. Which Kryo that means depends on the class path. */
  static List<Tool> plain() {
    List<Tool> tools = new ArrayList<>(Kryos.tools(kryo -> {}));
    tools.addAll(Json.plain());
    tools.add(
        named("SnakeYAML", (value, type) -> yaml().loadAs(yaml().dump(value), value.getClass())));
    return tools;
  }

  /** Every tool that has a module, with it. */
  static List<Tool> withModule() {
    List<Tool> tools = new ArrayList<>(Kryos.tools(dev.reform.kryo.ReformKryo::register));
    tools.addAll(Json.withModule());
    return tools;
  }

  /** Takes any class that a document names, so that a refusal is never just about the tag. */
  static org.yaml.snakeyaml.Yaml yaml() {
    org.yaml.snakeyaml.LoaderOptions options = new org.yaml.snakeyaml.LoaderOptions();
    options.setTagInspector(tag -> true);
    return new org.yaml.snakeyaml.Yaml(options);
  }
}
