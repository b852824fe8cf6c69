package dev.termin.planning.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.web.table.TableFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The work of each machine and resource in the order of its starts, as sheets to print and hand
 * out. Work is known by its position in the schedule.
 */
public final class DispatchLists {
  /** More tabs than these are harder to use than one sheet with a filter. */
  private static final int MAX_SHEETS = 60;

  private record Owner(String id, boolean isMachine) {}

  private record Line(String owner, int work) {}

  private final Map<Owner, List<Line>> lists = new LinkedHashMap<>();

  public void addToMachine(String machine, int work) {
    add(new Owner(machine, true), work);
  }

  /** Adds the work to the list of each resource that its mode holds. */
  public void addToResources(Model model, Mode mode, int work) {
    mode.demands()
        .forEach(
            demand -> add(new Owner(model.resources().get(demand.resource()).id(), false), work));
  }

  /** A point in time as its date, or without a timeline as its number. */
  public static @Nullable Cell moment(@Nullable Double time, @Nullable String date) {
    return date == null ? Cell.of(time) : Cell.ofDate(date);
  }

  public static @Nullable String listed(List<String> phrases) {
    return phrases.isEmpty() ? null : String.join("; ", phrases);
  }

  public List<Sheet<?>> sheets(IntToDoubleFunction start, List<Column<Integer>> columns) {
    List<Column<Line>> shown = new ArrayList<>();
    columns.forEach(column -> shown.add(column.of(Line::work)));
    shown.add(Column.<Line>text("Done", line -> null).evenIfEmpty());
    lists
        .values()
        .forEach(
            lines ->
                lines.sort(Comparator.comparingDouble(line -> start.applyAsDouble(line.work))));
    List<Map.Entry<Owner, List<Line>>> sorted =
        lists.entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<Owner, List<Line>>, Boolean>comparing(
                        it -> !it.getKey().isMachine)
                    .thenComparing(it -> it.getKey().id))
            .toList();
    if (sorted.size() <= MAX_SHEETS) {
      return sorted.stream()
          .<Sheet<?>>map(
              it -> new Sheet<>(TableFile.DISPATCH + " " + it.getKey().id, it.getValue(), shown))
          .toList();
    }
    shown.add(0, Column.text("For", Line::owner));
    return List.of(
        new Sheet<>(
            TableFile.DISPATCH,
            sorted.stream().flatMap(it -> it.getValue().stream()).toList(),
            shown));
  }

  private void add(Owner owner, int work) {
    lists.computeIfAbsent(owner, first -> new ArrayList<>()).add(new Line(owner.id, work));
  }
}
