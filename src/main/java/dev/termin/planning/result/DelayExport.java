package dev.termin.planning.result;

import dev.termin.files.export.Column;
import dev.termin.files.export.Sheet;
import dev.termin.planning.mapping.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why work is late, as sheets. */
public final class DelayExport {
  private DelayExport() {}

  /**
   * One wait of late work.
   *
   * @param tardiness of its order or task; null in a quote
   */
  public record Line(
      String owner,
      @Nullable Double tardiness,
      @Nullable String operation,
      WaitRow waited,
      @Nullable String behind,
      @Nullable String behindOperation) {}

  /**
   * A row for each wait.
   *
   * @param owner the heading of what is late
   */
  public static Sheet<Line> delays(String owner, Stream<Line> lines) {
    return new Sheet<>(
        "Delays",
        lines.toList(),
        List.of(
            Column.text(owner, Line::owner),
            Column.number("tardiness", Line::tardiness),
            Column.text("operation", Line::operation),
            Column.text("cause", line -> line.waited.cause().name()),
            Column.text("id", line -> line.waited.id()),
            Column.number("duration", line -> line.waited.duration()),
            Column.text("behind", Line::behind),
            Column.text("behindOperation", Line::behindOperation)));
  }

  public static Sheet<Bottleneck> bottlenecks(@Nullable List<Bottleneck> bottlenecks) {
    return new Sheet<>(
        "Bottlenecks",
        Lists.orEmpty(bottlenecks),
        List.of(
            Column.text("id", Bottleneck::id),
            Column.text("cause", it -> it.cause().name()),
            Column.number("delay", Bottleneck::delay)));
  }
}
