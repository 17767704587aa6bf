package dev.reform.jackson3;

import java.io.Serializable;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Teaches Jackson to read and write the collections, text types and value types as plain JSON.
 *
 * <p>Register it with {@code JsonMapper.builder().addModule(new ReformModule())}, or let {@code
 * findAndAddModules()} find it. Sequences, sets and heaps are arrays, maps are objects, text is a
 * string, and an Option is its value or null. Annotations and features apply as they do to {@code
 * java.util}'s collections. The drop-in classes need no module.
 *
 * <p>JSON has no place for a comparator or a cache's capacity. A tree or heap is read in natural
 * order, and an LruCache is just large enough for its entries. To keep either, initialise the
 * property and mark it {@code @JsonMerge}.
 */
public final class ReformModule extends JacksonModule implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Creates the module. O(1). */
  public ReformModule() {}

  /** Returns "ReformModule". O(1). */
  @Override
  public String getModuleName() {
    return "ReformModule";
  }

  /** Returns the version of the library. O(1). */
  @Override
  public Version version() {
    return new Version(0, 3, 0, null, "dev.reform", "reform-jackson3");
  }

  /** Installs the serializers and deserializers; Jackson calls this. O(1). */
  @Override
  public void setupModule(SetupContext context) {
    context.addTypeModifier(new ReformTypes());
    context.addSerializers(new ReformSerializers());
    context.addDeserializers(new ReformDeserializers());
    context.addKeyDeserializers(new ReformDeserializers());
    context.addDeserializerModifier(new NoneByDefault());
    context.addDeserializerModifier(new GetterAsSetter());
    context.addDeserializerModifier(new BackReferences());
    context.insertAnnotationIntrospector(new AnyProperties());
    context.addSerializerModifier(new AnyProperties.Writing());
    context.addDeserializerModifier(new AnyProperties.Reading());
  }
}
