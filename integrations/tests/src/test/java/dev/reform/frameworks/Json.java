package dev.reform.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.reform.gson.ReformTypeAdapterFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Jackson 2, Jackson 3 or Gson, for JSON that is spelled with single quotes. */
record Json(String name, Writer writer, Reader reader) implements Tool {
  interface Writer {
    String write(Object value, Type type) throws IOException;
  }

  interface Reader {
    Object read(String text, Type type) throws IOException;
  }

  static Json of(ObjectMapper mapper) {
    return new Json(
        "Jackson 2",
        (value, type) -> mapper.writerFor(mapper.constructType(type)).writeValueAsString(value),
        (text, type) -> mapper.readValue(text, mapper.constructType(type)));
  }

  static Json of(JsonMapper mapper) {
    return new Json(
        "Jackson 3",
        (value, type) -> mapper.writerFor(mapper.constructType(type)).writeValueAsString(value),
        (text, type) -> mapper.readValue(text, mapper.constructType(type)));
  }

  static Json of(Gson gson) {
    return new Json("Gson", gson::toJson, gson::fromJson);
  }

  static ObjectMapper jackson2() {
    return new ObjectMapper().registerModule(new dev.reform.jackson.ReformModule());
  }

  static JsonMapper.Builder jackson3() {
    return JsonMapper.builder()
        .addModule(new dev.reform.jackson3.ReformModule())
        .disable(tools.jackson.databind.MapperFeature.SORT_PROPERTIES_ALPHABETICALLY);
  }

  static List<Json> plain() {
    return List.of(of(new ObjectMapper()), of(new JsonMapper()), of(new Gson()));
  }

  static List<Json> jacksons() {
    return List.of(of(jackson2()), of(jackson3().build()));
  }

  static List<Json> withModule() {
    Gson gson =
        new GsonBuilder().registerTypeAdapterFactory(new ReformTypeAdapterFactory()).create();
    return Stream.concat(jacksons().stream(), Stream.of(of(gson))).toList();
  }

  String write(Object value) {
    return write(value, value.getClass());
  }

  String write(Object value, Type type) {
    try {
      return writer.write(value, type).replace('"', '\'');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Object read(String text, Type type) {
    try {
      return reader.read(text.replace('\'', '"'), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T> T read(String text, Class<T> type) {
    return type.cast(read(text, (Type) type));
  }

  @SuppressWarnings("unchecked")
  <T> T read(String text, TypeReference<T> type) {
    return (T) read(text, type.getType());
  }

  <T> void assertRoundTrip(T value, String text, TypeReference<T> type) {
    assertEquals(text, write(value));
    assertEquals(text, write(value, type.getType()));
    T read = read(text, type);
    assertEquals(value, read);
    assertEquals(value.getClass(), read.getClass());
  }

  @Override
  public Object pass(Object value, Type type) {
    return read(write(value, type), type);
  }

  @Override
  public String toString() {
    return name;
  }
}
