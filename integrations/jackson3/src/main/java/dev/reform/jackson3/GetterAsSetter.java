package dev.reform.jackson3;

import dev.reform.collections.frameworks.Kind;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.POJOPropertyBuilder;

/**
 * Applies {@link MapperFeature#USE_GETTERS_AS_SETTERS} to our collections. Jackson does so only for
 * a Collection or Map, but does the same for any property that is to be merged.
 */
final class GetterAsSetter extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public List<BeanPropertyDefinition> updateProperties(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      List<BeanPropertyDefinition> properties) {
    if (config.isEnabled(MapperFeature.USE_GETTERS_AS_SETTERS)) {
      Set<String> ignored = bean.get().getIgnoredPropertyNames();
      properties.replaceAll(
          property ->
              property instanceof POJOPropertyBuilder plain
                      && plain.hasGetter()
                      && !plain.couldDeserialize()
                      && Kind.of(plain.getGetter().getRawType()) != null
                      && !ignored.contains(plain.getName())
                  ? new Merged(plain)
                  : property);
    }
    return properties;
  }

  private static final class Merged extends POJOPropertyBuilder {
    Merged(POJOPropertyBuilder plain) {
      super(plain, plain.getFullName());
    }

    @Override
    public PropertyMetadata getMetadata() {
      return super.getMetadata()
          .withMergeInfo(PropertyMetadata.MergeInfo.createForDefaults(getGetter()));
    }
  }
}
