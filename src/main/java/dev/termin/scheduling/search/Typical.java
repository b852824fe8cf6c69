package dev.termin.scheduling.search;

import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.timing.Instance;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The medians by which a search weighs things, so that no unit matters.
 *
 * @param duration of a mode, in ticks
 * @param penalty what being late or early by as much costs
 * @param amount what a task takes of a material
 */
public record Typical(double duration, double penalty, double amount) {
  public static Typical of(Stage stage) {
    Instance instance = stage.instance;
    double duration = median(Arrays.stream(instance.duration).asDoubleStream());
    double time = duration / instance.model.grid().ticksPerUnit();
    return new Typical(
        duration,
        median(
            Arrays.stream(stage.costs.targets)
                .mapToDouble(it -> Math.max(it.tardiness().at(time), it.earliness().at(time)))),
        median(
            Arrays.stream(instance.uses)
                .flatMap(Arrays::stream)
                .mapToDouble(use -> (double) use.consumed())));
  }

  /** Of the values above 0; 1 if there are none. */
  public static double median(DoubleStream values) {
    double[] sorted = values.filter(value -> value > 0).sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }
}
