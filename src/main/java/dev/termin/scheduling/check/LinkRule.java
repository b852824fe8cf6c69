package dev.termin.scheduling.check;

import dev.termin.core.WorkingTime;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.SkippedSteps;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The two events of a link lie as far apart as its lags allow, and batches are passed on in time.
 */
final class LinkRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    for (Link link : linksOf(work.model())) {
      if (!work.schedule().has(link.before()) || !work.schedule().has(link.after())) {
        continue;
      }
      long first = link.type().fromEnd ? work.end(link.before()) : work.start(link.before());
      long second = link.type().toEnd ? work.end(link.after()) : work.start(link.after());
      long distance =
          Math.max(first, second) >= WorkingTime.NEVER
              ? second - first
              : link.calendar().workBetween(first, second);
      Link.Transfer transfer = link.transfer();
      if (transfer != null) {
        if (!keeps(work, link, transfer)) {
          report.accept(Violation.of(Violation.Kind.TRANSFER, link));
        }
      } else if (distance < link.lag() || (link.lag() >= 0 && second < first)) {
        report.accept(
            Violation.of(link.route() ? Violation.Kind.ROUTE : Violation.Kind.PRECEDENCE, link));
      }
      if (distance > link.maxLag()) {
        report.accept(Violation.of(Violation.Kind.MAX_LAG, link));
      }
    }
  }

  private static List<Link> linksOf(Model model) {
    if (model.progress().facts().isEmpty()) {
      return model.links();
    }
    SkippedSteps skipped = new SkippedSteps(model);
    return model.links().stream()
        .flatMap(link -> Stream.concat(Stream.of(link), skipped.impliedBy(link).stream()))
        .toList();
  }

  private static boolean keeps(Execution work, Link link, Link.Transfer transfer) {
    int giver = link.before();
    int taker = link.after();
    long firstDone =
        after(
            work.openTime(giver),
            work.start(giver),
            transfer.firstBatch().get(work.schedule().mode(giver)));
    // A giver that has ended has passed on all its batches, however soon.
    firstDone = Math.min(firstDone, work.end(giver));
    long lastDone =
        after(
            work.openTime(taker),
            work.end(giver) + link.lag(),
            transfer.lastBatch().get(work.schedule().mode(taker)));
    return work.start(taker) >= firstDone + link.lag() && work.end(taker) >= lastDone;
  }

  private static long after(WorkingTime time, long from, long duration) {
    return from >= WorkingTime.NEVER ? from : time.after(from, duration);
  }
}
