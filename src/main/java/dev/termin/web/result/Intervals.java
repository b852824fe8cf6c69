package dev.termin.web.result;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.files.gantt.Chart;
import dev.termin.files.gantt.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Work and breaks as a chart takes them. */
public final class Intervals {
  private Intervals() {}

  /** The pieces if there are any, or else the whole. */
  public static List<Interval> ofWork(double start, double end, @Nullable List<Piece> pieces) {
    return pieces == null || pieces.isEmpty()
        ? List.of(new Interval(start, end))
        : pieces.stream().map(piece -> new Interval(piece.start(), piece.end())).toList();
  }

  /** The breaks that a chart may show of a schedule that ends then. */
  public static List<Interval> ofBreaks(WorkingTime working, TimeGrid grid, double lastEnd) {
    if (working.hasNoBreaks()) {
      return List.of();
    }
    long until = grid.roundUp(Chart.reach(lastEnd));
    List<Interval> breaks = new ArrayList<>();
    long from = 0;
    for (Span shift : working.spans(0, until)) {
      if (shift.start() > from) {
        breaks.add(new Interval(grid.time(from), grid.time(shift.start())));
      }
      from = shift.end();
    }
    if (from < until) {
      breaks.add(new Interval(grid.time(from), grid.time(until)));
    }
    return breaks;
  }
}
