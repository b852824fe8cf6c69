package dev.termin.quote.solver;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.Constraint;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Precedence;
import dev.termin.jobshop.solver.ConflictFinder;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.quote.model.Obstacle;
import dev.termin.quote.model.Quote;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Explains why the enquiry fits no gaps, by fitting it again with some obstacles left out. */
final class GapConflict {
  /** No single test may use up the time of all the others. */
  private static final double SHARE_PER_TEST = 0.1;

  private final Quote quote;
  private final JobShop shop;
  private final ConflictFinder demands;
  private final BitSet usable = new BitSet();
  private final BitSet busy = new BitSet();

  GapConflict(Quote quote) {
    this.quote = quote;
    shop = quote.shop();
    demands = new ConflictFinder(shop, CpSat.NONE);
    for (int op = quote.first(); op <= quote.last(); op++) {
      shop.operations().get(op).alternatives().forEach(way -> usable.set(way.machine()));
    }
    IntStream.range(0, quote.first())
        .filter(op -> quote.plan().duration(op) > 0)
        .forEach(op -> busy.set(quote.plan().machine(op)));
  }

  List<Obstacle> find(Budget budget) {
    List<Obstacle> suspects = new ArrayList<>();
    demands.demands().stream()
        .filter(this::touchesEnquiry)
        .forEach(demand -> suspects.add(new Obstacle.Demand(demand)));
    usable.stream()
        .filter(busy::get)
        .forEach(machine -> suspects.add(new Obstacle.PlannedWork(machine)));
    return Conflicts.narrow(
        suspects,
        kept -> !budget.isOver() && clash(new HashSet<>(kept), budget.part(SHARE_PER_TEST)));
  }

  private boolean clash(Set<Obstacle> kept, Budget budget) {
    IntPredicate stays = machine -> kept.contains(new Obstacle.PlannedWork(machine));
    JobShop relaxed =
        demands.keeping(
            demand -> {
              // Work that is free to move might shorten a setup, so the setups go with it.
              boolean unknown =
                  demand.kind() == Constraint.Kind.SETUPS
                      && busy.get(demand.index())
                      && !stays.test(demand.index());
              return !touchesEnquiry(demand)
                  || (!unknown && kept.contains(new Obstacle.Demand(demand)));
            });
    return GapSearch.fit(new Floor(relaxed), quote.first(), quote.plan().schedule(), stays, budget)
        .isImpossible();
  }

  private boolean touchesEnquiry(Constraint demand) {
    int index = demand.index();
    return switch (demand.kind()) {
      case ORDER_DEADLINE, ORDER_RELEASE -> index == quote.enquiry();
      case OPERATION_DEADLINE, OPERATION_RELEASE, PIN, NO_PAUSE -> index >= quote.first();
      case PRECEDENCE -> {
        Precedence link = shop.precedences().get(index);
        yield Math.max(link.before(), link.after()) >= quote.first();
      }
      case MACHINE_SEQUENCE, DOWNTIME, CALENDAR, SETUPS -> usable.get(index);
    };
  }
}
