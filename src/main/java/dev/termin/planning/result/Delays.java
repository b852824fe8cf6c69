package dev.termin.planning.result;

import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.explain.Wait;
import dev.termin.scheduling.explain.Waits;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The late orders of a valid schedule, and what they waited for. */
public final class Delays {
  private static final Set<Wait.Cause> SCARCE =
      EnumSet.of(Wait.Cause.MACHINE, Wait.Cause.SETUP, Wait.Cause.RESOURCE, Wait.Cause.MATERIAL);

  /**
   * One late order.
   *
   * @param tardiness of all its targets together, in the caller's unit
   */
  public record Late(Order order, double tardiness, List<Wait> waits) {}

  private record Source(Wait.Cause cause, String id) {}

  private final Model model;
  private final List<Late> late = new ArrayList<>();

  public Delays(Execution work) {
    model = work.model();
    Evaluation score = new Evaluation(work);
    Waits waits = new Waits(work);
    for (Order order : model.orders()) {
      double tardiness = order.tasks().mapToDouble(score::tardiness).sum();
      if (tardiness > 0) {
        late.add(new Late(order, tardiness, waits.ofOrder(order)));
      }
    }
    late.sort(Comparator.comparingDouble(Late::tardiness).reversed());
  }

  /** The latest first. */
  public List<Late> late() {
    return late;
  }

  /** The worst first. */
  public List<Bottleneck> bottlenecks() {
    Map<Source, Double> sums = new LinkedHashMap<>();
    late.stream()
        .flatMap(order -> order.waits.stream())
        .filter(wait -> SCARCE.contains(wait.cause()))
        .forEach(
            wait ->
                sums.merge(
                    new Source(
                        wait.cause() == Wait.Cause.SETUP ? Wait.Cause.MACHINE : wait.cause(),
                        Objects.requireNonNull(wait.id())),
                    (double) wait.duration(),
                    Double::sum));
    return sums.entrySet().stream()
        .map(
            sum ->
                new Bottleneck(
                    sum.getKey().id,
                    sum.getKey().cause,
                    sum.getValue() / model.grid().ticksPerUnit()))
        .sorted(Comparator.comparingDouble(Bottleneck::delay).reversed())
        .toList();
  }
}
