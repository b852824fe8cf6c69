package dev.termin.quote.promise;

import dev.termin.core.Budget;
import dev.termin.core.Conflicts;
import dev.termin.quote.enquiry.Blocker;
import dev.termin.quote.enquiry.Enquiry;
import dev.termin.scheduling.explain.ConflictFinder;
import dev.termin.scheduling.explain.Relaxation;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.timing.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Explains why the enquiry fits no gaps, by fitting it again with some obstacles left out. */
final class GapConflict {

  private final Enquiry enquiry;
  private final Model shop;

  private final BitSet usable = new BitSet();
  private final BitSet busy = new BitSet();

  GapConflict(Enquiry enquiry) {
    this.enquiry = enquiry;
    shop = enquiry.model();

    for (int op = enquiry.first(); op <= enquiry.last(); op++) {
      shop.tasks().get(op).modes().forEach(mode -> usable.set(mode.machine()));
    }
    IntStream.range(0, enquiry.first())
        .filter(op -> enquiry.plan().duration(op) > 0)
        .forEach(op -> busy.set(enquiry.plan().machine(op)));
  }

  List<Blocker> find(Budget budget) {
    List<Blocker> suspects = new ArrayList<>();
    Relaxation.constraintsOf(shop).stream()
        .filter(this::touchesEnquiry)
        .forEach(demand -> suspects.add(new Blocker.Demand(demand)));
    usable.stream()
        .filter(busy::get)
        .forEach(machine -> suspects.add(new Blocker.PlannedWork(machine)));
    return Conflicts.narrow(
        suspects,
        kept ->
            !budget.isOver()
                && clash(new HashSet<>(kept), budget.part(ConflictFinder.SHARE_PER_TEST)));
  }

  private boolean clash(Set<Blocker> kept, Budget budget) {
    IntPredicate stays = machine -> kept.contains(new Blocker.PlannedWork(machine));
    Model relaxed =
        Relaxation.keeping(
            shop,
            demand -> {
              // Work that is free to move might shorten a setup, so the setups go with it.
              boolean unknown =
                  demand.kind() == Constraint.Kind.SETUPS
                      && unitsOf(demand.index())
                          .anyMatch(unit -> busy.get(unit) && !stays.test(unit));
              return !touchesEnquiry(demand)
                  || (!unknown && kept.contains(new Blocker.Demand(demand)));
            });
    return GapSearch.fit(
            new Instance(relaxed), enquiry.first(), enquiry.plan().schedule(), stays, budget)
        .isImpossible();
  }

  /** A constraint names the first of like units for them all. */
  private IntStream unitsOf(int first) {
    return IntStream.iterate(
        first,
        unit ->
            unit == first
                || (unit < shop.machines().size() && shop.machines().get(unit).unit() > 1),
        unit -> unit + 1);
  }

  private boolean touchesEnquiry(Constraint demand) {
    int index = demand.index();
    return switch (demand.kind()) {
      case ORDER_DEADLINE, ORDER_RELEASE -> index >= enquiry.order();
      case TASK_DEADLINE, TASK_RELEASE, PIN, NO_PAUSE -> index >= enquiry.first();
      case LINK, WAIT -> {
        Link link = shop.links().get(index);
        yield Math.max(link.before(), link.after()) >= enquiry.first();
      }
      case MACHINE_SEQUENCE, MACHINE_DOWNTIME, MACHINE_CALENDAR, SETUPS -> usable.get(index);
      default -> false;
    };
  }
}
