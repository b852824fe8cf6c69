package dev.termin.benchmark;

import dev.termin.benchmark.textbook.Outcome;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Prints the heats of one race as a Markdown table, and sums them up. */
final class Scoreboard {
  /** A result is behind when it is more than this many times the other. */
  private static final double BEHIND = 1.01;

  private record Heat(String name, Outcome ours, Optional<Outcome> theirs) {
    double ratio() {
      return Math.max(ours.objective(), 1e-9) / Math.max(theirs.orElseThrow().objective(), 1e-9);
    }
  }

  private final Map<String, Double> bestKnown;
  private final PrintStream out;
  private final List<Heat> heats = new ArrayList<>();

  Scoreboard(String title, Map<String, Double> bestKnown, PrintStream out) {
    this.bestKnown = bestKnown;
    this.out = out;
    out.printf(
        "%n%s%n%n| Instance | Seed | Termin | CP-SAT | Ratio |%n| --- | --- | --- | --- | --- |%n",
        title);
  }

  void add(String name, long seed, Outcome ours, Optional<Outcome> theirs) {
    Heat heat = new Heat(name, ours, theirs);
    heats.add(heat);
    out.printf(
        "| %s | %d | %s | %s |%n",
        name, seed, ours, theirs.map(it -> "%s | %.3f".formatted(it, heat.ratio())).orElse(" | "));
  }

  void skip(String name, String reason) {
    note(name, "Skipped. " + reason);
  }

  void note(String name, String text) {
    out.printf("| %s | | %s | | |%n", name, text);
  }

  void sumUp() {
    out.println();
    sumUp("Termin", heats, Heat::ours);
    List<Heat> contested = heats.stream().filter(heat -> heat.theirs.isPresent()).toList();
    if (contested.isEmpty()) {
      return;
    }
    sumUp("CP-SAT", contested, heat -> heat.theirs.orElseThrow());
    out.printf(
        "Mean ratio of the objectives %.3f. More than 1%% behind on %s.%n",
        contested.stream().mapToDouble(Heat::ratio).average().orElseThrow(),
        contested.stream()
            .filter(heat -> !(heat.ratio() <= BEHIND))
            .map(Heat::name)
            .reduce((some, more) -> some + ", " + more)
            .orElse("none"));
  }

  private void sumUp(String side, List<Heat> run, Function<Heat, Outcome> outcome) {
    out.printf(
        "%s proved %d of %d, and took %.1f s in all.",
        side,
        run.stream().map(outcome).filter(Outcome::isProved).count(),
        run.size(),
        run.stream().map(outcome).mapToDouble(Outcome::seconds).sum());
    run.stream()
        .filter(heat -> bestKnown.containsKey(heat.name))
        .mapToDouble(heat -> outcome.apply(heat).objective() / bestKnown.get(heat.name) - 1)
        .average()
        .ifPresent(excess -> out.printf(" Mean excess over the best known %.2f%%.", 100 * excess));
    out.println();
  }
}
