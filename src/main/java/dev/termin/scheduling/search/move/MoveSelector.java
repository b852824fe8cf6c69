package dev.termin.scheduling.search.move;

import dev.termin.scheduling.engine.Criterion;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import dev.termin.scheduling.search.state.RunningScore;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import dev.termin.scheduling.timing.Timetable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Draws a task, most often on the critical path of a troubled one, and a move around it. */
public final class MoveSelector {
  private static final int MAX_WALK = 80;

  /** How many draws in eight begin at a troubled task. */
  private static final int TROUBLED = 5;

  /**
   * How often a walk follows a queue rather than the route, in percent. The queues hold the delay.
   */
  private static final int ALONG_THE_QUEUE = 90;

  private final IncrementalSchedule schedule;
  private final Instance instance;
  private final Timetable table;
  private final SplittableRandom random;

  /** Each neighbourhood, as often as it is to be drawn. */
  private final List<Neighbourhood> wheel = new ArrayList<>();

  public MoveSelector(IncrementalSchedule schedule, SplittableRandom random) {
    this.schedule = schedule;
    this.random = random;
    instance = schedule.instance;
    table = schedule.table;
    boolean machines = instance.has(Feature.MACHINES);
    boolean planned = Criterion.tiesOf(instance).contains(Criterion.MOVES);
    boolean holds = planned || schedule.stage.costs.waitingCanPay() || !instance.lags.isEmpty();
    add(
        new Relocation(schedule, random),
        machines ? 20 : instance.has(Feature.MULTIPLE_MODES) ? 8 : 1);
    add(new CriticalSwap(schedule, random), machines ? 20 : 0);
    add(new Exchange(schedule, random), machines ? 12 : 0);
    add(new CampaignMove(schedule, random), instance.has(Feature.SETUPS) ? 6 : 0);
    add(new OrderReinsertion(schedule, random), 1);
    add(
        new WindowReinsertion(schedule, random),
        instance.has(Feature.RESOURCES) || instance.has(Feature.MATERIALS)
            ? (machines ? 3 : 12)
            : 1);
    add(new StartShift(schedule, random), holds ? 4 : 0);
    int restoring = schedule.stage.criterion == Criterion.MOVES ? 12 : 4;
    add(new PlanRestorer(schedule, random), planned ? restoring : 0);
  }

  /** Begins a move; false if none was found. Either way the caller commits it or rolls it back. */
  public boolean propose() {
    schedule.begin();
    int task = drawTask();
    return schedule.canLift(task) && wheel.get(random.nextInt(wheel.size())).propose(task);
  }

  private void add(Neighbourhood neighbourhood, int weight) {
    wheel.addAll(Collections.nCopies(weight, neighbourhood));
  }

  private int drawTask() {
    RunningScore score = schedule.score;
    int dice = random.nextInt(8);
    if (dice < TROUBLED && !score.troubled.isEmpty()) {
      return onCriticalPathOf(score.troubled.draw(random));
    }
    if (dice % 2 == 0 && !score.moved.isEmpty()) {
      return onCriticalPathOf(score.moved.draw(random));
    }
    return instance.unpinned.length == 0
        ? instance.none
        : instance.unpinned[random.nextInt(instance.unpinned.length)];
  }

  /**
   * Walks back some way through what the task waits for, and picks one side of a wait for a
   * machine, or a task that waits for something else.
   */
  private int onCriticalPathOf(int last) {
    int picked = last;
    int task = last;
    for (int waits = 0, left = 1 + random.nextInt(MAX_WALK);
        task != instance.none && left > 0;
        left--) {
      int onMachine = table.previous[task];
      int inRoute = lastToArrive(task);
      boolean queues =
          onMachine != instance.none
              && table.end[onMachine] + table.setupOf(task) > table.end[inRoute];
      if (queues && random.nextInt(++waits) == 0) {
        picked = random.nextInt(3) == 0 ? onMachine : task;
      } else if (!queues && isHeldUpOtherwise(task) && random.nextInt(++waits) == 0) {
        picked = task;
      }
      task = queues && random.nextInt(100) < ALONG_THE_QUEUE ? onMachine : inRoute;
    }
    return picked;
  }

  /**
   * Whether it waits for a resource or a material, or could be quicker in a mode that needs no
   * machine.
   */
  private boolean isHeldUpOtherwise(int task) {
    int mode = table.mode[task];
    return instance.sharesSupplies(mode)
        && ((instance.hasChoice(task) && instance.machine[mode] == Mode.NO_MACHINE)
            || instance.startFrom(mode, schedule.ready(mode)) < table.start[task]);
  }

  private int lastToArrive(int task) {
    int last = instance.routeBefore[task];
    for (PrecedenceNetwork.Arc arc : instance.arcsInto[task]) {
      last = table.end[arc.before()] + arc.lag() > table.end[last] ? arc.before() : last;
    }
    for (PrecedenceNetwork.Arc lead : instance.leadsInto[task]) {
      last = last == instance.none || random.nextBoolean() ? lead.before() : last;
    }
    return last;
  }
}
