package dev.termin.scheduling;

import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded reports that heed no rule. */
public final class RandomProgress {
  private RandomProgress() {}

  /** The model in which some tasks, but not all, have begun. */
  public static Model addedTo(Model model, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    long now = random.nextInt(4);
    int open = random.nextInt(model.tasks().size());
    List<Task> tasks = new ArrayList<>(model.tasks());
    Map<Integer, Fact> facts = new HashMap<>();
    for (int index = 0; index < tasks.size(); index++) {
      if (index != open && random.nextInt(3) == 0) {
        Task task = tasks.get(index);
        long start = random.nextLong(-4, now + 2);
        tasks.set(
            index,
            task.with(
                task.limits(),
                task.target(),
                new Plan(start, random.nextInt(task.modes().size()), true)));
        facts.put(
            index,
            new Fact(
                random.nextBoolean() ? start + random.nextInt(4) : Fact.UNKNOWN,
                random.nextBoolean() ? random.nextInt(4) : Fact.UNKNOWN));
      }
    }
    return model
        .with(model.orders(), tasks)
        .with(
            new Progress(
                now, random.nextInt(3) == 0 ? random.nextInt(8) : Progress.NOT_FROZEN, facts));
  }
}
