package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Link;
import java.util.function.Consumer;

/** The two events of a link lie as far apart as its lags allow. */
final class LinkRule implements Rule {
  @Override
  public void check(Execution work, Consumer<Violation> report) {
    for (Link link : work.model().links()) {
      if (!work.schedule().has(link.before()) || !work.schedule().has(link.after())) {
        continue;
      }
      long first = link.type().fromEnd ? work.end(link.before()) : work.start(link.before());
      long second = link.type().toEnd ? work.end(link.after()) : work.start(link.after());
      if (second - first < link.lag() || second - first > link.maxLag()) {
        Violation.Kind kind = link.route() ? Violation.Kind.ROUTE : Violation.Kind.PRECEDENCE;
        report.accept(Violation.of(kind, link.before(), link.after()));
      }
    }
  }
}
