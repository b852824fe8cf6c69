package dev.termin.files.gantt;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One row of a chart: a machine, an order or a task.
 *
 * @param note a figure beside the label, or empty
 * @param breaks its own non-working time, in the order of time
 */
public record Lane(
    String label,
    String note,
    List<Bar> bars,
    List<Target> targets,
    List<Double> deadlines,
    List<Interval> breaks) {

  /**
   * A window that work should meet.
   *
   * @param reached when the work does start or end
   */
  public record Target(double dueFrom, double due, double reached) {}

  DoubleStream markedTimes() {
    return DoubleStream.concat(
        targets.stream().mapToDouble(Target::due), deadlines.stream().mapToDouble(time -> time));
  }
}
