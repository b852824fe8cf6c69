package dev.termin.jobshop.api.file.table;

import dev.termin.web.table.value.Spellings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The ids of the orders and operations that were read, for the cells that refer to them. */
final class OperationIndex {
  private final Spellings spellings;
  private final Map<String, Map<String, String>> routes = new HashMap<>();

  OperationIndex(Spellings spellings) {
    this.spellings = spellings;
  }

  void add(String order, String operation) {
    Map<String, String> route = routes.computeIfAbsent(order, first -> new HashMap<>());
    route.put(operation, operation);
    route.putIfAbsent(keyOf(operation), operation);
  }

  Optional<String> order(String name) {
    return spellings.knows("order", name)
        ? Optional.of(spellings.of("order", name)).filter(routes::containsKey)
        : Optional.empty();
  }

  Optional<String> operation(String order, String name) {
    Map<String, String> route = routes.getOrDefault(order, Map.of());
    return Optional.ofNullable(route.getOrDefault(name, route.get(keyOf(name))));
  }

  /** A spreadsheet turns 0010 into 10. */
  static String keyOf(String operation) {
    return Spellings.key(operation).replaceFirst("^0+(?=\\d)", "");
  }
}
