package dev.termin.scheduling.timing;

import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * The links that do not simply put one task before another, as least distances between events. A
 * maximum lag is such a distance the other way round, so they may form cycles.
 */
public final class TimeLags {
  /** An event of {@code to} lies at least {@code lag} after an event of {@code from}. */
  public record Lag(int from, boolean fromEnd, int to, boolean toEnd, long lag) {}

  public final List<Lag> all;
  public final Lag[][] into;
  public final Lag[][] from;
  private final Instance instance;

  TimeLags(Instance instance, Model model) {
    this.instance = instance;
    List<Lag> lags = new ArrayList<>();
    for (Link link : model.links()) {
      Link.Type type = link.type();
      if (!link.isOrdering()) {
        lags.add(new Lag(link.before(), type.fromEnd, link.after(), type.toEnd, link.lag()));
      }
      if (link.hasMaxLag()) {
        lags.add(new Lag(link.after(), type.toEnd, link.before(), type.fromEnd, -link.maxLag()));
      }
    }
    all = List.copyOf(lags);
    into = PrecedenceNetwork.group(lags, Lag::to, new Lag[model.tasks().size()][], Lag[]::new);
    from = PrecedenceNetwork.group(lags, Lag::from, new Lag[model.tasks().size()][], Lag[]::new);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** No start of the mode before this keeps its lags, given the others' times. */
  public long firstStart(int mode, long[] starts, long[] ends) {
    long first = 0;
    for (Lag lag : into[instance.taskOf[mode]]) {
      long moment = Math.min(Instance.OPEN, (lag.fromEnd ? ends : starts)[lag.from] + lag.lag);
      first = Math.max(first, lag.toEnd ? instance.startToEndFrom(mode, moment) : moment);
    }
    return first;
  }

  /** No start of the mode after this keeps its lags, given the others' times. */
  public long lastStart(int mode, long[] starts, long[] ends) {
    long last = Instance.OPEN;
    for (Lag lag : from[instance.taskOf[mode]]) {
      long moment = (lag.toEnd ? ends : starts)[lag.to] - lag.lag;
      last = Math.min(last, lag.fromEnd ? instance.startToEndBy(mode, moment) : moment);
    }
    return last;
  }
}
