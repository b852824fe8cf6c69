package dev.termin.planning.result;

import dev.termin.core.Bisection;
import dev.termin.core.WorkingTime;
import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import java.util.List;
import java.util.TreeMap;

/**
 * Notices work that waits for a whole resource's downtime, where with leave it would have paused.
 */
public final class LeaveAdvice {
  private LeaveAdvice() {}

  /** At most one warning for each resource of a valid schedule. */
  public static List<Remark> on(Execution work, PlanWords words) {
    Model model = work.model();
    if (model.resources().stream().allMatch(resource -> resource.downtime().isEmpty())) {
      return List.of();
    }
    long[] ready = work.tasks().mapToLong(model::releaseOf).toArray();
    model.links().stream()
        .filter(Link::isOrdering)
        .forEach(
            link ->
                ready[link.after()] =
                    Math.max(ready[link.after()], work.end(link.before()) + link.lag()));
    Remarks advice = new Remarks();
    new TreeMap<>(work.usersByStart())
        .forEach(
            (index, users) -> {
              Resource resource = model.resources().get(index);
              for (int item = 0; item < resource.downtime().size(); item++) {
                Resource.Downtime away = resource.downtime().get(item);
                int next =
                    (int)
                        Bisection.first(
                            0, users.size(), i -> work.start(users.get((int) i)) >= away.to());
                if (away.amount() == resource.capacity() && next < users.size()) {
                  int task = users.get(next);
                  long free = Math.max(ready[task], next == 0 ? 0 : work.end(users.get(next - 1)));
                  if (waitsFor(away, work, task, free)) {
                    advice.add(
                        Supplies.RESOURCES.at(index).at("downtime").at(item),
                        PlanWords.sentence(
                            words.name(task)
                                + " waits until this is over, because work does not pause for downtime. To let it start sooner and pause, send the span as leave"));
                    return;
                  }
                }
              }
            });
    return advice.toList();
  }

  private static boolean waitsFor(Resource.Downtime away, Execution work, int task, long free) {
    WorkingTime time = work.openTime(task);
    return work.model().tasks().get(task).pausable()
        && work.model().tasks().get(task).pin() == null
        && time.workBefore(free) < time.workBefore(away.from())
        && time.workBefore(work.start(task)) - time.workBefore(away.to())
            < work.model().grid().step();
  }
}
