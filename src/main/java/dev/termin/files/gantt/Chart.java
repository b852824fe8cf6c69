package dev.termin.files.gantt;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a Gantt chart shows, in the caller's times.
 *
 * @param panels groups of lanes, one below the other
 * @param loads resources' usage and materials' stock, below the panels
 * @param breaks non-working time of the whole chart
 * @param moments named lines across the whole chart
 */
public record Chart(
    TimeUnits units,
    List<Panel> panels,
    List<Load> loads,
    List<Interval> breaks,
    List<Moment> moments) {

  /** The axis runs on past the last work by at most this share of the work's span. */
  private static final double OVERHANG = 0.5;

  /** How far the axis can reach if work ends then. Breaks need not be listed beyond it. */
  public static double reach(double lastEnd) {
    return lastEnd * (1 + 2 * OVERHANG);
  }

  /** Lanes of one kind, such as machines. */
  public record Panel(String title, List<Lane> lanes) {}

  /** A time that matters to all lanes. */
  public record Moment(String name, double time) {}

  /**
   * A resource or a material over time.
   *
   * @param usage in the order of time, without overlaps
   * @param downtime how much of the capacity is away; likewise
   * @param isStock it is a material, whose usage is its level and whose capacity is the highest
   */
  public record Load(
      String label, double capacity, List<Level> usage, List<Level> downtime, boolean isStock) {}

  /** An amount that holds for a while. */
  public record Level(double start, double end, double amount) {}

  List<Load> loads(boolean stocks) {
    return loads.stream().filter(load -> load.isStock == stocks).toList();
  }

  Stream<Lane> lanes() {
    return panels.stream().flatMap(panel -> panel.lanes().stream());
  }

  Stream<Bar> bars() {
    return lanes().flatMap(lane -> lane.bars().stream());
  }

  /** The times of all targets, deadlines and moments. */
  DoubleStream markedTimes() {
    return DoubleStream.concat(
        lanes().flatMapToDouble(Lane::markedTimes), moments.stream().mapToDouble(Moment::time));
  }

  /** The work, and the marks near it. One distant due date must not squeeze all the bars. */
  Interval extent() {
    double first = bars().mapToDouble(Bar::setupStart).min().orElse(0);
    double last = bars().mapToDouble(Bar::end).max().orElse(0);
    double from = first <= last - first ? 0 : first;
    double span = last > from ? last - from : Math.max(1, last * 1e-6);
    DoubleSummaryStatistics near =
        markedTimes()
            .filter(time -> time >= from - OVERHANG * span && time <= last + OVERHANG * span)
            .summaryStatistics();
    return new Interval(Math.min(from, near.getMin()), Math.max(from + span, near.getMax()));
  }
}
