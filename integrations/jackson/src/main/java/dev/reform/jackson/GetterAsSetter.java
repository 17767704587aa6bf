package dev.reform.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.POJOPropertyBuilder;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import java.util.List;
import java.util.Set;

/**
 * Applies {@link MapperFeature#USE_GETTERS_AS_SETTERS} to our collections, but not to a ref, which
 * nothing may fill. Jackson does so only for a Collection or Map, but does the same for any
 * property that is to be merged.
 */
final class GetterAsSetter extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  @Override
  public List<BeanPropertyDefinition> updateProperties(
      DeserializationConfig config, BeanDescription bean, List<BeanPropertyDefinition> properties) {
    if (config.isEnabled(MapperFeature.USE_GETTERS_AS_SETTERS)) {
      Set<String> ignored = bean.getIgnoredPropertyNames();
      properties.replaceAll(
          property ->
              property instanceof POJOPropertyBuilder plain
                      && plain.hasGetter()
                      && !plain.couldDeserialize()
                      && Kind.of(plain.getGetter().getRawType()) != null
                      && !Refs.isRef(plain.getGetter().getRawType())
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
