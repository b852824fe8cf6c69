package dev.termin.scheduling.progress;

import dev.termin.core.IntList;
import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.SkippedSteps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The links of {@link RemainingWork}. Nothing binds work that has begun, and what it binds counts
 * from its stand-in's end, in elapsed time.
 */
final class RemainingLinks {

  final List<Link> all = new ArrayList<>();

  /** For each of them, the index of the stated link that it comes from. */
  final IntList origins = new IntList();

  private final Execution today;
  private final Progress progress;
  private final Map<Integer, Span> standIns;

  RemainingLinks(Execution today, Map<Integer, Span> standIns) {
    this.today = today;
    this.standIns = standIns;
    progress = today.model().progress();
    List<Link> stated = today.model().links();
    SkippedSteps skipped = new SkippedSteps(today.model());
    for (int index = 0; index < stated.size(); index++) {
      Link link = stated.get(index);
      boolean fromFact = progress.hasBegun(link.before());
      if (!progress.hasBegun(link.after())) {
        add(fromFact ? fromFact(link) : link, index);
        for (Link implied : skipped.impliedBy(link)) {
          add(progress.hasBegun(implied.before()) ? fromFact(implied) : implied, index);
        }
      } else if (fromFact
          && link.route()
          && standIn(link.before()).end() <= standIn(link.after()).start()) {
        // It binds nothing, but an unbroken route keeps the shop within reach of the specialists.
        add(
            new Link(link.before(), link.after(), Link.Type.FINISH_START, 0, Link.NO_MAX_LAG, true),
            index);
      }
    }
  }

  private Link fromFact(Link link) {
    int before = link.before();
    Span standIn = standIn(before);
    long event = link.type().fromEnd ? today.end(before) : today.start(before);
    long least = link.lag() == 0 ? event : link.calendar().after(event, link.lag());
    long most =
        link.hasMaxLag()
            ? link.calendar().after(event, link.maxLag() + 1) - 1 - standIn.end()
            : Link.NO_MAX_LAG;
    long lag = Math.max(-TimeGrid.MAX_TICKS, Math.min(TimeGrid.MAX_TICKS, least - standIn.end()));
    boolean isPast = lag <= 0 && standIn.end() <= progress.now();
    Link.Transfer transfer = link.transfer();
    long length = standIn.end() - standIn.start();
    if (transfer != null && length > 0) {
      long firstDone =
          today
              .openTime(before)
              .after(today.start(before), transfer.firstBatch().get(today.schedule().mode(before)));
      transfer =
          new Link.Transfer(
              List.of(Math.max(1, Math.min(length, firstDone - standIn.start()))),
              transfer.lastBatch());
    }
    return new Link(
        before,
        link.after(),
        link.type().toEnd && (link.hasMaxLag() || !isPast)
            ? Link.Type.FINISH_FINISH
            : Link.Type.FINISH_START,
        isPast ? 0 : lag,
        most >= TimeGrid.MAX_TICKS ? Link.NO_MAX_LAG : most,
        link.route(),
        WorkingTime.ALWAYS,
        length > 0 ? transfer : null);
  }

  private Span standIn(int task) {
    return Objects.requireNonNull(standIns.get(task));
  }

  private void add(Link link, int origin) {
    all.add(link);
    origins.add(origin);
  }
}
