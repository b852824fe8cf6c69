package dev.termin.planning.file;

import dev.termin.files.UserText;
import dev.termin.files.table.Row;
import dev.termin.web.error.Hints;
import dev.termin.web.table.Book;
import dev.termin.web.table.Entry;
import dev.termin.web.table.IdLists;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines and resources by their ids, for the sheets whose rows are about them. */
public record Owners(Book book, Map<String, Entry> machines, Map<String, Entry> resources) {
  public static final Column MACHINE =
      Column.of(
          "machine",
          Kind.NAME,
          "machine id, work center, work centre, work ctr, workstation, machines, machine name, machine no, equipment, station, line");

  public static final Column RESOURCE =
      Column.of(
          "resource",
          Kind.NAME,
          "resources, resource id, resource name, crew, operator, tool, person, who, machine or resource");

  /** A machine or a resource. */
  public record Owner(String id, Entry entry, boolean isMachine) {}

  /** Whether the row is about no one in particular. */
  public static boolean isGeneral(Table table, Row row) {
    return Stream.of(MACHINE, RESOURCE)
        .allMatch(column -> table.rawText(row, column).matches("(?i)|\\*|all( machines)?"));
  }

  /** Those that the row names, in either column. It warns of a name that is neither. */
  public List<Owner> namedIn(Table table, Row row) {
    List<Owner> owners = new ArrayList<>();
    for (Column column : List.of(MACHINE, RESOURCE)) {
      boolean machineFirst = column.equals(MACHINE);
      for (String name :
          IdLists.split(
              table.rawText(row, column),
              it -> find(it, true).or(() -> find(it, false)).isPresent())) {
        find(name, machineFirst)
            .or(() -> find(name, !machineFirst))
            .ifPresentOrElse(
                owners::add,
                () ->
                    table.warn(
                        "no owner " + table.name() + name,
                        row,
                        "Is ignored for %s, which is no machine or resource of the plan. %s"
                            .formatted(
                                UserText.quoted(name),
                                Hints.forUnknown(
                                    name,
                                    Stream.concat(
                                            machines.keySet().stream(), resources.keySet().stream())
                                        .limit(1_000)
                                        .toList()))));
      }
    }
    return owners;
  }

  public List<Owner> allMachines() {
    return machines.entrySet().stream()
        .map(it -> new Owner(it.getKey(), it.getValue(), true))
        .toList();
  }

  public Optional<Owner> find(String name, boolean machine) {
    String topic = machine ? "machine" : "resource";
    if (!book.spellings().knows(topic, name)) {
      return Optional.empty();
    }
    String id = book.spellings().of(topic, name);
    return Optional.ofNullable((machine ? machines : resources).get(id))
        .map(entry -> new Owner(id, entry, machine));
  }
}
