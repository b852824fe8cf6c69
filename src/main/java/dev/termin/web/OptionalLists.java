package dev.termin.web;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.springframework.util.StringUtils;

/**
 * Says in the OpenAPI document that a request's optional lists may be null. Generated clients would
 * otherwise start each as an empty list and send it, and {@code "alternatives": []} is a fault.
 */
final class OptionalLists {
  private OptionalLists() {}

  /** Marks the lists in the named schema, and in all that it refers to. */
  static void markNullable(OpenAPI api, String request) {
    Set<String> seen = new HashSet<>(Set.of(request));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Schema<?> owner = Objects.requireNonNull(api.getComponents().getSchemas().get(open.pop()));
      List<String> required = Objects.requireNonNullElse(owner.getRequired(), List.of());
      for (String name : owner.getProperties().keySet()) {
        Schema<?> field = Objects.requireNonNull(owner.getProperties().get(name));
        Schema<?> items = field.getItems();
        if (items != null && !required.contains(name)) {
          field.addType("null");
        }
        String part = StringUtils.getFilename((items == null ? field : items).get$ref());
        if (part != null && seen.add(part)) {
          open.push(part);
        }
      }
    }
  }
}
