package dev.termin.scheduling.timing;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The one calendar that all work of an instance shares, if there is one. Counted in its working
 * time no task pauses, so engines that know no breaks can take the instance.
 */
public final class CommonCalendar {
  public final WorkingTime time;
  private final Instance instance;

  private CommonCalendar(Instance instance, WorkingTime time) {
    this.instance = instance;
    this.time = time;
  }

  /**
   * Empty if calendars differ, or if elapsed lags or unbroken work tell a break from no time at
   * all.
   */
  public static Optional<CommonCalendar> of(Instance instance) {
    List<WorkingTime> times =
        IntStream.range(0, instance.taskOf.length)
            .filter(mode -> instance.duration[mode] > 0)
            .mapToObj(instance::workingTime)
            .distinct()
            .limit(2)
            .toList();
    WorkingTime time = times.isEmpty() ? WorkingTime.ALWAYS : times.get(0);
    Model model = instance.model;
    boolean compresses =
        model.links().stream()
                .allMatch(
                    link ->
                        (link.lag() == 0 && !link.hasMaxLag() && link.transfer() == null)
                            || link.calendar() == time)
            && (time.hasNoBreaks() || model.tasks().stream().allMatch(Task::pausable));
    return times.size() < 2 && compresses
        ? Optional.of(new CommonCalendar(instance, time))
        : Optional.empty();
  }

  /**
   * In working time: some best schedule inside the windows ends by then, if the objective gains
   * nothing from waiting longer than they ask.
   */
  public long horizon(TimeWindows windows) {
    return Horizon.in(time, instance, windows);
  }

  /** Whether the steps of the clock are those of working time too, up to so much work. */
  public boolean keepsStep(long work) {
    long step = instance.step;
    return step == 1
        || time.hasNoBreaks()
        || time.spans(0, Math.min(time.lastTick(), time.completes(work)) / step * step).stream()
            .allMatch(span -> span.start() % step == 0 && span.end() % step == 0);
  }

  /**
   * Starts in working time, on the clock. A milestone is passed as soon as it can be, which may be
   * within a break. Where the steps differ, the result may break rules.
   */
  public Schedule onClock(long[] work, int[] modes, TimeWindows windows) {
    long[] starts = new long[instance.size];
    long[] ends = new long[instance.size];
    for (int task : instance.precedenceOrder) {
      int mode = modes[task];
      long wanted =
          instance.duration[mode] > 0 ? time.resumesAfter(work[task]) : time.completes(work[task]);
      long ready = Math.max(windows.earliest[mode], instance.readyTime(task, ends));
      ready = Math.max(ready, instance.lags.readyTime(mode, starts, ends, modes));
      starts[task] = instance.startFrom(mode, Math.max(wanted, ready));
      ends[task] = instance.end(mode, starts[task]);
    }
    return instance.toSchedule(starts, modes);
  }
}
