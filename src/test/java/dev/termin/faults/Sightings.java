package dev.termin.faults;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** All that a client saw of one job, from which it tells whether the service kept its word. */
final class Sightings {
  private final Set<String> endings = new LinkedHashSet<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private double best = Double.POSITIVE_INFINITY;
  private boolean seenUnderWay;
  private boolean polledItsEnd;
  private int callbacks;

  /** Answers must be given in the order in which they were asked for. */
  synchronized void polled(JsonNode job) {
    if (job.hasNonNull("finishedAt")) {
      polledItsEnd = true;
      ended(job);
    } else if (polledItsEnd) {
      fault("was " + job.get("state").asString() + " after it had ended");
    } else {
      seenUnderWay |= job.hasNonNull("objective");
    }
    objective(job);
  }

  synchronized void calledBack(JsonNode job) {
    callbacks++;
    ended(job);
  }

  synchronized void objective(JsonNode jobOrResult) {
    double objective = jobOrResult.path("objective").asDouble(Double.POSITIVE_INFINITY);
    if (objective > best + 1e-6) {
      fault("fell back from " + best + " to " + objective);
    }
    best = Math.min(best, objective);
  }

  synchronized void fault(String fault) {
    faults.add(fault);
  }

  private void ended(JsonNode job) {
    endings.add(
        Stream.of("state", "finishedAt", "objective")
            .map(field -> job.path(field).asString("none"))
            .collect(Collectors.joining(" ")));
  }

  synchronized boolean hasEnded() {
    return polledItsEnd;
  }

  synchronized boolean wasSeenUnderWay() {
    return seenUnderWay;
  }

  synchronized int callbacks() {
    return callbacks;
  }

  /** Empty if the job completed once, said so by callback, and never got worse. */
  synchronized List<String> verdict() {
    List<String> verdict = new ArrayList<>(faults);
    if (endings.size() != 1 || !endings.iterator().next().startsWith("COMPLETED ")) {
      verdict.add("ended as " + endings);
    }
    if (callbacks == 0) {
      verdict.add("never called back");
    }
    return verdict;
  }
}
