package dev.termin.scheduling.search.move;

import dev.termin.core.IntList;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Ruin and recreate by time: the work around a task, on its machines, its resources and its
 * materials, is placed anew in a shuffled order.
 */
final class WindowReinsertion extends Neighbourhood {
  private static final int MAX_MACHINES = 3;
  private static final int MAX_ON_EACH_SIDE = 4;
  private static final int MAX_USERS = 12;

  /** Of a resource with more users than this, a sample is looked at. */
  private static final int MAX_LOOKS = 512;

  private final GreedyInsertion insertion;
  private final IntList[] users;
  private double noise;

  WindowReinsertion(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
    insertion = new GreedyInsertion(schedule, random);
    users = new IntList[instance.model.resources().size()];
    Arrays.setAll(users, unused -> new IntList());
    for (int mode = 0; mode < instance.taskOf.length; mode++) {
      for (Mode.Demand demand : instance.demands[mode]) {
        users[demand.resource()].add(mode);
      }
    }
  }

  @Override
  boolean propose(int task) {
    int mode = table.mode[task];
    noise = 6.0 * (double) instance.duration[mode] * random.nextDouble();
    insertion.begin();
    insertion.lift(task, (double) start[task] - noise);
    for (int i = few(MAX_MACHINES); i > 0; i--) {
      liftAround(instance.machine[i == 1 ? mode : anyMode(task)], start[task]);
    }
    Mode.Demand[] demands = instance.demands[mode];
    if (demands.length > 0) {
      long from = Math.min(start[task], schedule.ready(mode));
      long moment = random.nextLong(from, start[task] + 1);
      liftUsers(
          users[demands[random.nextInt(demands.length)].resource()],
          moment,
          moment + random.nextInt(1, 4) * instance.duration[mode]);
    }
    Mode.Use[] uses = instance.uses[mode];
    if (uses.length > 0 && random.nextBoolean()) {
      liftRivalFor(table.stocks.consumersOf(uses[random.nextInt(uses.length)].material()), task);
    }
    insertion.placeAll(-1);
    return true;
  }

  private void liftAround(int machine, long time) {
    for (int i = random.nextInt(MAX_ON_EACH_SIDE + 1); i > 0; i--) {
      lift(table.before(machine, time));
    }
    for (int i = random.nextInt(MAX_ON_EACH_SIDE); i > 0; i--) {
      lift(table.after(machine, time));
    }
  }

  private void liftUsers(IntList modes, long from, long to) {
    int offset = random.nextInt(modes.size());
    for (int i = 0, lifted = 0; i < Math.min(modes.size(), MAX_LOOKS) && lifted < MAX_USERS; i++) {
      int mode = modes.get((offset + i) % modes.size());
      int user = instance.taskOf[mode];
      if (table.mode[user] == mode && start[user] <= to && end[user] >= from) {
        lift(user);
        lifted++;
      }
    }
  }

  /**
   * Of a few consumers, the one that takes the material last before the task. It is placed after
   * it.
   */
  private void liftRivalFor(IntList consumers, int task) {
    int rival = none;
    for (int looks = Math.min(consumers.size(), 1 << few(8)); looks > 0; looks--) {
      int other = instance.taskOf[consumers.get(random.nextInt(consumers.size()))];
      boolean isNearer =
          rival == none
              || (start[other] < start[task]
                  && (start[other] > start[rival] || start[rival] >= start[task]));
      rival = isNearer ? other : rival;
    }
    insertion.lift(rival, (double) start[task] + noise);
  }

  private void lift(int task) {
    insertion.lift(task, (double) start[task] + noise * (random.nextDouble() - 0.5));
  }
}
