package dev.termin.scheduling.explain;

import dev.termin.core.Lazy;
import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the work of a valid schedule waits for. Each moment of a wait gets the first cause that
 * applies: a link, a material, non-working time, its setup, its machine, a resource, or else the
 * plan. Not thread-safe.
 */
public final class Waits {
  /** For all waits together. The far end of a longer queue is put down to the last cause found. */
  private static final int LOOKS = 2_000_000;

  private static final int LEAST_LOOKS_PER_WAIT = 20;

  private final Execution work;
  private final Model model;
  private final int looksPerWait;
  private final Supplier<Map<Integer, List<Link>>> linksInto;
  private final Supplier<List<Supply>> resources;
  private final Supplier<List<Supply>> materials;

  public Waits(Execution work) {
    this.work = work;
    model = work.model();
    looksPerWait = Math.max(LEAST_LOOKS_PER_WAIT, LOOKS / model.tasks().size());
    linksInto = Lazy.of(() -> model.links().stream().collect(Collectors.groupingBy(Link::after)));
    resources = Lazy.of(() -> Supply.ofResources(work));
    materials = Lazy.of(() -> Supply.ofMaterials(work));
  }

  /**
   * The order's waits from its release to its end. They add up to that time, less the time in which
   * any of its work proceeds.
   */
  public List<Wait> ofOrder(Order order) {
    record Piece(int task, Span span) {}
    List<Piece> pieces = new ArrayList<>();
    order
        .tasks()
        .forEach(
            task -> {
              pieces.add(new Piece(task, new Span(work.start(task), work.start(task))));
              work.pieces(task).forEach(span -> pieces.add(new Piece(task, span)));
            });
    pieces.sort(Comparator.comparingLong(piece -> piece.span.start()));
    long release =
        Math.max(
            order.limits().release(),
            order
                .tasks()
                .mapToLong(task -> model.tasks().get(task).limits().release())
                .min()
                .orElse(0));
    long busyUntil = Math.min(release, pieces.get(0).span.start());
    WaitTally tally = new WaitTally(work);
    for (Piece piece : pieces) {
      if (piece.span.start() > Math.max(busyUntil, work.start(piece.task))) {
        tally.addBreaks(piece.task, busyUntil, piece.span.start());
      } else if (piece.span.start() > busyUntil) {
        explain(piece.task, busyUntil, tally);
      }
      busyUntil = Math.max(busyUntil, piece.span.end());
    }
    return tally.toList();
  }

  /** The task's waits from its {@link #readyTime} to its start. */
  public List<Wait> ofTask(int task) {
    WaitTally tally = new WaitTally(work);
    explain(task, readyTime(task), tally);
    return tally.toList();
  }

  /** When its releases and its links would let the task start. */
  public long readyTime(int task) {
    long ready = Math.max(model.progress().now(), model.releaseOf(task));
    for (Link link : linksOf(task)) {
      ready = Math.max(ready, allowedBy(link));
    }
    return ready;
  }

  private List<Link> linksOf(int task) {
    return linksInto.get().getOrDefault(task, List.of());
  }

  private void explain(int task, long since, WaitTally tally) {
    long start = work.start(task);
    long from = since;
    Link last = linksOf(task).stream().max(Comparator.comparingLong(this::allowedBy)).orElse(null);
    if (last != null) {
      String order = model.orders().get(model.tasks().get(last.before()).order()).id();
      from =
          tally.addAll(
              task, Wait.Cause.LINK, order, last.before(), from, Math.min(start, allowedBy(last)));
    }
    long release = model.tasks().get(task).limits().release();
    from =
        tally.addAll(
            task,
            Wait.Cause.PLAN,
            null,
            Execution.NOTHING,
            from,
            release > 0 ? Math.min(start, release) : from);
    for (Mode.Use use :
        model.progress().hasBegun(task) ? List.<Mode.Use>of() : work.mode(task).uses()) {
      Supply stock = materials.get().get(use.material());
      long until = shortUntil(stock, use.consumed(), from, start);
      from =
          tally.addAll(
              task,
              Wait.Cause.MATERIAL,
              model.materials().get(use.material()).id(),
              stock.giverAt(until),
              from,
              until);
    }
    if (from < start) {
      new Queueing(work, resources, task, tally).explain(from, looksPerWait);
      tally.addBreaks(task, from, start);
    }
  }

  /** The end of the last shortage between two moments; the first of them if there is none. */
  private long shortUntil(Supply stock, long amount, long from, long to) {
    long until = to;
    for (int step = stock.stepBefore(to), looks = 0;
        until > from && looks < looksPerWait;
        step--, looks++) {
      if (stock.spare(step) < amount) {
        return until;
      }
      until = stock.since(step);
    }
    return from;
  }

  /** The first start that the link allows its second task. */
  private long allowedBy(Link link) {
    int before = link.before();
    int task = link.after();
    WorkingTime time = work.openTime(task);
    long event = link.type().fromEnd ? work.end(before) : work.start(before);
    long moment = link.lag() == 0 ? event : link.calendar().after(event, link.lag());
    Link.Transfer transfer = link.transfer();
    if (transfer == null) {
      return link.type().toEnd ? time.after(moment, -work.duration(task)) : moment;
    }
    long firstDone =
        work.openTime(before)
            .after(work.start(before), transfer.firstBatch().get(work.schedule().mode(before)));
    return Math.max(
        firstDone + link.lag(),
        time.after(
            moment, transfer.lastBatch().get(work.schedule().mode(task)) - work.duration(task)));
  }
}
