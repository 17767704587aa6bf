package dev.reform.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;

/** A mapper with the module, for JSON that is spelled with single quotes. */
final class Json {
  final ObjectMapper mapper = new ObjectMapper().registerModule(new ReformModule());

  String write(Object value) throws JsonProcessingException {
    return mapper.writeValueAsString(value).replace('"', '\'');
  }

  <T> T read(String text, TypeReference<T> type) throws JsonProcessingException {
    return mapper.readValue(text.replace('\'', '"'), type);
  }

  <T> T read(String text, Class<T> type) throws JsonProcessingException {
    return mapper.readValue(text.replace('\'', '"'), type);
  }

  <T> void assertRoundTrip(T value, String text, TypeReference<T> type)
      throws JsonProcessingException {
    assertEquals(text, write(value));
    assertEquals(text, mapper.writerFor(type).writeValueAsString(value).replace('"', '\''));
    T read = read(text, type);
    assertEquals(value, read);
    assertEquals(value.getClass(), read.getClass());
  }
}
