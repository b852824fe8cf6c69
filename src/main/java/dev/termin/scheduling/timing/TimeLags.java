package dev.termin.scheduling.timing;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The links that do not simply put one task before another, as least distances between events. A
 * maximum lag is such a distance the other way round, so they may form cycles.
 */
public final class TimeLags {
  /** Stands for a mode that is still to be chosen. */
  public static final int ANY_MODE = -1;

  /** A moment of a task. */
  public enum Event {
    START,
    END,
    /** Of a lag's first task, when its first batch is done. Of its second, when its last begins. */
    BATCH
  }

  /**
   * An event of {@code to} lies at least {@code lag} after an event of {@code from}.
   *
   * @param calendar the lag counts in its working time
   * @param batch the work of the {@link Event#BATCH}, by listed mode of the task that has it
   * @param forward {@link PrecedenceNetwork#orderBy} puts {@code from} first
   */
  public record Lag(
      int from,
      Event fromEvent,
      int to,
      Event toEvent,
      long lag,
      WorkingTime calendar,
      List<Long> batch,
      boolean forward) {}

  public final List<Lag> all;
  public final Lag[][] into;
  public final Lag[][] from;
  private final Instance instance;

  TimeLags(Instance instance, Model model) {
    this.instance = instance;
    List<Lag> lags = new ArrayList<>();
    model.links().forEach(link -> read(link, lags));
    all = List.copyOf(lags);
    into = PrecedenceNetwork.group(lags, Lag::to, new Lag[model.tasks().size()][], Lag[]::new);
    from = PrecedenceNetwork.group(lags, Lag::from, new Lag[model.tasks().size()][], Lag[]::new);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** No start of the mode before this keeps its lags, given the others' times and modes. */
  public long firstStart(int mode, long[] starts, long[] ends, int[] modes) {
    long first = 0;
    for (Lag lag : into[instance.taskOf[mode]]) {
      first = Math.max(first, firstStart(lag, mode, starts, ends, modes));
    }
    return first;
  }

  /** Likewise, by the forward lags alone. */
  public long readyTime(int mode, long[] starts, long[] ends, int[] modes) {
    long first = 0;
    for (Lag lag : into[instance.taskOf[mode]]) {
      first = lag.forward ? Math.max(first, firstStart(lag, mode, starts, ends, modes)) : first;
    }
    return first;
  }

  /** Likewise, by one lag. */
  public long firstStart(Lag lag, int mode, long[] starts, long[] ends, int[] modes) {
    long event =
        switch (lag.fromEvent) {
          case START -> starts[lag.from];
          case END -> ends[lag.from];
          case BATCH ->
              Instance.afterWork(
                  timeOf(modes[lag.from]), starts[lag.from], batch(lag, modes[lag.from]));
        };
    long moment = Math.min(Instance.OPEN, Instance.afterWork(lag.calendar, event, lag.lag));
    if (moment == Instance.OPEN || lag.toEvent == Event.START) {
      return moment;
    }
    if (lag.toEvent == Event.END) {
      return instance.startToEndFrom(mode, moment);
    }
    WorkingTime time = timeOf(mode);
    return time.completes(time.workBefore(moment) - instance.duration[mode] + batch(lag, mode));
  }

  /** No start of the mode after this keeps its lags, given the others' times and modes. */
  public long lastStart(int mode, long[] starts, long[] ends, int[] modes) {
    long last = Instance.OPEN;
    for (Lag lag : from[instance.taskOf[mode]]) {
      long event =
          switch (lag.toEvent) {
            case START -> starts[lag.to];
            case END -> ends[lag.to];
            case BATCH ->
                Instance.beforeWork(timeOf(modes[lag.to]), ends[lag.to], batch(lag, modes[lag.to]));
          };
      long moment = Instance.beforeWork(lag.calendar, event, lag.lag);
      long start =
          switch (lag.fromEvent) {
            case START -> instance.startBy(mode, moment);
            case END -> instance.startToEndBy(mode, moment);
            case BATCH ->
                instance.startBy(mode, Instance.beforeWork(timeOf(mode), moment, batch(lag, mode)));
          };
      last = Math.min(last, start);
    }
    return last;
  }

  /** The work of the lag's batch in a mode; the least in any. */
  public long batch(Lag lag, int mode) {
    return mode == ANY_MODE ? Collections.min(lag.batch) : lag.batch.get(instance.listedAs[mode]);
  }

  private WorkingTime timeOf(int mode) {
    return mode == ANY_MODE ? WorkingTime.ALWAYS : instance.workingTime(mode);
  }

  private void read(Link link, List<Lag> lags) {
    int before = link.before();
    int after = link.after();
    Event first = link.type().fromEnd ? Event.END : Event.START;
    Event second = link.type().toEnd ? Event.END : Event.START;
    boolean forward = link.isOrdering() || instance.keepsLead(link);
    WorkingTime calendar = link.lag() == 0 ? WorkingTime.ALWAYS : link.calendar();
    Link.Transfer transfer = link.transfer();
    if (transfer != null) {
      lags.add(
          new Lag(
              before,
              Event.BATCH,
              after,
              Event.START,
              link.lag(),
              calendar,
              transfer.firstBatch(),
              forward));
      lags.add(
          new Lag(
              before,
              Event.END,
              after,
              Event.BATCH,
              link.lag(),
              calendar,
              transfer.lastBatch(),
              forward));
    } else if (!link.isOrdering() || !calendar.hasNoBreaks()) {
      lags.add(new Lag(before, first, after, second, link.lag(), calendar, List.of(), forward));
    }
    if (link.hasMaxLag()) {
      lags.add(
          new Lag(after, second, before, first, -link.maxLag(), link.calendar(), List.of(), false));
    }
  }
}
