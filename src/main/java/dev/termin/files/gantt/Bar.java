package dev.termin.files.gantt;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work in a lane. If it takes no time, it is a milestone.
 *
 * @param subject what it stands for; null if it sums up other bars
 * @param pieces at least one, in the order of time
 * @param setupStart its start, if it needs no setup
 * @param details lines for the tooltip, asked for only if the bar is drawn
 */
public record Bar(
    @Nullable Subject subject,
    List<Interval> pieces,
    double setupStart,
    Tone tone,
    boolean critical,
    Supplier<String> details) {

  /** The ids by which a page finds a bar. */
  public record Subject(@Nullable String order, @Nullable String operation, @Nullable String task) {
    /** What to write on the bar, the fullest first. */
    List<String> labels() {
      String name = Objects.requireNonNullElse(task == null ? order : task, "");
      return operation == null ? List.of(name) : List.of(name + " · " + operation, name);
    }
  }

  /** A bar that sums up others. */
  public static Bar summary(List<Interval> pieces, Tone tone, Supplier<String> details) {
    return new Bar(null, pieces, pieces.get(0).start(), tone, false, details);
  }

  public double start() {
    return pieces.get(0).start();
  }

  public double end() {
    return pieces.get(pieces.size() - 1).end();
  }
}
