package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.Work;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Checks the ways in which an operation can run. */
final class OperationMapper {
  private static final int UNKNOWN = IdTable.UNKNOWN;
  private static final int MAX_MODES = 1_000_000;

  /** The operations that name a machine which is not there. */
  final BitSet faulty = new BitSet();

  private final MachineMapper machines;
  private final SupplyMapper supplies;
  private final WorkContent content;
  private final TimingMapper timing;
  private final Faults faults;

  private int modesSoFar;

  OperationMapper(
      MachineMapper machines,
      SupplyMapper supplies,
      WorkContent content,
      TimingMapper timing,
      Faults faults) {
    this.machines = machines;
    this.supplies = supplies;
    this.content = content;
    this.timing = timing;
    this.faults = faults;
  }

  /** One for each alternative and each unit of its machine; at least one, whatever the faults. */
  List<Mode> modes(ShopOperation given, int task, double quantity, Pointer at) {
    SupplyMapper.Need common = supplies.of(given, at);
    List<Mode> modes = new ArrayList<>(1);
    // Generated clients send an empty list for one that was never set.
    boolean statesWork =
        given.machine() != null || given.duration() != null || given.durationPerUnit() != null;
    if (given.alternatives() == null || (given.alternatives().isEmpty() && statesWork)) {
      add(
          modes,
          task,
          given,
          new Mode("", UNKNOWN, ticksOf(given, quantity, at), common.demands(), common.uses(), 0),
          at);
      return modes;
    }
    Pointer list = at.at("alternatives");
    if (statesWork) {
      faults.add(
          list,
          "Stands in place of machine and duration. Leave those out, and list the usual machine here too.");
    }
    List<ShopAlternative> choices = faults.nonEmpty(given.alternatives(), list);
    IdTable ids = new IdTable("alternative", list, faults);
    Lists.each(
        choices,
        list,
        (choice, item) -> {
          String id = ids.add(choice.id() == null ? IdTable.idAt(ids.size()) : choice.id());
          SupplyMapper.Need need = supplies.of(common, task, choice, item);
          if (choices.size() > 1
              && (choice.duration() != null || choice.durationPerUnit() != null)
              && content.until(choice, quantity) == 0) {
            faults.add(
                item.at("duration"),
                "Must be above 0 where there is a choice. Leave out a machine that cannot do the work.");
          }
          add(
              modes,
              task,
              choice,
              new Mode(
                  id,
                  UNKNOWN,
                  ticksOf(choice, quantity, item),
                  need.demands(),
                  need.uses(),
                  timing.price(choice.cost(), item.at("cost"))),
              item);
        });
    faulty.set(task, faulty.get(task) || modes.isEmpty());
    return modes.isEmpty() ? List.of(new Mode(UNKNOWN, 0)) : modes;
  }

  /**
   * The work of the first and of the last batch, in each mode of two operations that have no
   * faults.
   */
  Link.Transfer transfer(ShopOperation giver, ShopOperation taker, double batch) {
    return new Link.Transfer(
        byMode(giver, work -> content.until(work, batch)),
        byMode(taker, work -> content.of(work, batch)));
  }

  private long ticksOf(Work work, double quantity, Pointer at) {
    if (work.durationPerUnit() != null) {
      faults.inRange(work.durationPerUnit(), 0, RequestTimes.MAX_TIME, at.at("durationPerUnit"));
    } else if (work.duration() == null) {
      faults.missing(at.at("duration"));
    }
    return timing.ticks(RequestTimes.Kind.DURATION, content.until(work, quantity));
  }

  /** Adds the mode on each unit of the work's machine. What takes no time needs only one. */
  private void add(List<Mode> modes, int task, Work work, Mode mode, Pointer at) {
    int listed = work.machine() == null ? UNKNOWN : machines.find(work.machine(), at.at("machine"));
    if (listed == UNKNOWN) {
      faulty.set(task, faulty.get(task) || work.machine() != null);
      modes.add(mode);
      return;
    }
    int units = mode.duration() == 0 || modesSoFar > MAX_MODES ? 1 : machines.units(listed);
    if (modesSoFar <= MAX_MODES && modesSoFar + units > MAX_MODES) {
      faults.add(
          ShopPlaces.ORDERS,
          "The operations may have at most "
              + MAX_MODES
              + " alternatives in all, with each unit of a machine counted as one. For many like places without setups, use a resource.");
    }
    modesSoFar += units;
    for (int unit = 0; unit < units; unit++) {
      modes.add(
          new Mode(
              mode.id(),
              machines.firstUnit(listed) + unit,
              mode.duration(),
              mode.demands(),
              mode.uses(),
              mode.cost()));
    }
  }

  private List<Long> byMode(ShopOperation operation, ToDoubleFunction<Work> length) {
    List<Long> ticks = new ArrayList<>();
    for (Work work : WorkContent.choicesOf(operation)) {
      ticks.addAll(
          Collections.nCopies(
              machines.units(machines.positionOf(work.machine())),
              timing.ticks(RequestTimes.Kind.DURATION, length.applyAsDouble(work))));
    }
    return ticks;
  }
}
