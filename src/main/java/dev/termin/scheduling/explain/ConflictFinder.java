package dev.termin.scheduling.explain;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Model;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Explains an infeasible model, by solving it again and again with some constraints left out. */
public final class ConflictFinder {
  /** No single test may use up the time of all the others. */
  public static final double SHARE_PER_TEST = 0.1;

  private ConflictFinder() {}

  /**
   * The constraints that clash, and then the capacities and stocks that they clash on.
   *
   * @param provesInfeasible true only with a proof
   */
  public static List<Constraint> find(
      Model model, BiPredicate<Model, Budget> provesInfeasible, Budget budget) {
    List<Constraint> all = Relaxation.constraintsOf(model);
    Predicate<List<Constraint>> clash =
        kept ->
            !budget.isOver()
                && provesInfeasible.test(
                    Relaxation.keeping(model, new HashSet<>(kept)::contains),
                    budget.part(SHARE_PER_TEST));
    List<Constraint> conflict =
        all.stream()
            .filter(constraint -> exceedsCapacity(model, constraint))
            .findFirst()
            .map(List::of)
            .orElseGet(() -> Conflicts.narrow(all, clash));
    Stream<Constraint> capacities =
        conflict.stream()
            .filter(constraint -> constraint.kind() == Constraint.Kind.DEMAND)
            .map(demand -> new Constraint(Constraint.Kind.CAPACITY, demand.item()))
            .distinct();
    Stream<Constraint> stocks =
        conflict.stream()
            .filter(constraint -> constraint.kind() == Constraint.Kind.CONSUMPTION)
            .map(use -> new Constraint(Constraint.Kind.STOCK, use.item()))
            .distinct();
    return Stream.of(conflict.stream(), capacities, stocks).flatMap(part -> part).toList();
  }

  private static boolean exceedsCapacity(Model model, Constraint constraint) {
    if (constraint.kind() != Constraint.Kind.DEMAND) {
      return false;
    }
    int resource = constraint.item();
    long capacity = model.resources().get(resource).capacity();
    return model.tasks().get(constraint.index()).modes().stream()
        .allMatch(mode -> mode.demandFor(resource) > capacity);
  }
}
