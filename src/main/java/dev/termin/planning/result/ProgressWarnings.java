package dev.termin.planning.result;

import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Progress;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import java.util.List;
import java.util.Objects;

/** Tells the caller what gave way to the facts, and which reports look out of date. */
public final class ProgressWarnings {
  private ProgressWarnings() {}

  /** For a schedule that has passed the checker. */
  public static List<Remark> of(Execution work, PlanWords words) {
    if (work.model().progress().isNone()) {
      return List.of();
    }
    Remarks warnings = new Remarks();
    for (Violation concession : Checker.violations(work)) {
      int task = concession.subject();
      warnings.add(
          words.pointerTo(task),
          () -> PlanWords.sentence(words.name(task) + " " + whatGaveWay(concession, work, words)));
    }
    Progress progress = work.model().progress();
    for (int task : work.tasks().filter(progress::hasBegun).toArray()) {
      Fact fact = Objects.requireNonNull(progress.facts().get(task));
      if (!fact.isDone()
          && fact.remaining() == Fact.UNKNOWN
          && work.openTime(task).workBetween(work.start(task), progress.now())
              > work.duration(task)) {
        warnings.add(
            words.pointerTo(task).at("remaining"),
            () ->
                PlanWords.sentence(
                    words.name(task)
                        + " should be done by now, and is taken to end now. Send its actualEnd, or what is remaining"));
      }
    }
    return warnings.toList();
  }

  private static String whatGaveWay(Violation concession, Execution work, PlanWords words) {
    int task = concession.subject();
    return switch (concession.kind()) {
      case DEADLINE ->
          "ends at %s: after the work that has begun, its deadline of %s could not be kept"
              .formatted(words.moment(work.end(task)), words.moment(work.model().deadlineOf(task)));
      case MAX_LAG -> words.breachOfLink(concession, work) + ". That could no longer be kept";
      default ->
          "is %s at %s but could not stay, and %s"
              .formatted(
                  concession.kind() == Violation.Kind.PIN ? "pinned" : "frozen",
                  words.moment(words.plannedStart(task)),
                  work.start(task) == words.plannedStart(task)
                      ? "runs in another way"
                      : "starts at " + words.moment(work.start(task)));
    };
  }
}
