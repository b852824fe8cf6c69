package dev.termin.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.json.JsonMapper;

/** One problem's files from {@code api-spec/examples}, which the jar carries, sorted by name. */
record Examples(String problem) {
  /** The JSON requests, as plain maps and lists that swagger's own Jackson can write. */
  Map<String, Object> requests() {
    return read(".json", text -> JsonMapper.shared().readValue(text, Object.class));
  }

  Collection<byte[]> requestBodies() {
    return read(".json", text -> text.getBytes(StandardCharsets.UTF_8)).values();
  }

  /** The shortest JSON request, as it is written. */
  String shortestRequest() {
    return read(".json", text -> text).values().stream()
        .min(Comparator.comparingInt(String::length))
        .orElseThrow();
  }

  Map<String, Object> textFiles() {
    return read(".txt", text -> text);
  }

  private <T> Map<String, T> read(String ending, Function<String, T> parse) {
    Map<String, T> byName = new TreeMap<>();
    try {
      String pattern = "classpath*:examples/" + problem + "/*" + ending;
      for (Resource file : new PathMatchingResourcePatternResolver().getResources(pattern)) {
        String text = file.getContentAsString(StandardCharsets.UTF_8).replace("\r\n", "\n");
        byName.put(String.valueOf(file.getFilename()).replace(ending, ""), parse.apply(text));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return byName;
  }
}
