package dev.termin.scheduling.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where work was done out of sequence, what follows it still waits for the steps that it skipped.
 */
public final class SkippedSteps {
  /** Bounds the implied links, which could otherwise be quadratic in number. */
  private static final int MAX_SKIPPED = 32;

  /** By begun task: the unfinished work that should have preceded it. */
  private final Map<Integer, Set<Integer>> skipped = new HashMap<>();

  public SkippedSteps(Model model) {
    Progress progress = model.progress();
    Map<Integer, List<Link>> into =
        model.links().stream()
            .filter(link -> link.isOrdering() && progress.hasBegun(link.after()))
            .collect(Collectors.groupingBy(Link::after));
    for (int task : into.isEmpty() ? new int[0] : model.precedenceGraph().topologicalOrder()) {
      for (Link link : into.getOrDefault(task, List.of())) {
        Fact fact = progress.facts().get(link.before());
        boolean isOver = fact != null && fact.isDone() && fact.end() <= progress.now();
        Set<Integer> unfinished = skipped.computeIfAbsent(task, unused -> new TreeSet<>());
        Stream.concat(
                isOver ? Stream.empty() : Stream.of(link.before()),
                skipped.getOrDefault(link.before(), Set.of()).stream())
            .limit(MAX_SKIPPED - unfinished.size())
            .forEach(unfinished::add);
      }
    }
  }

  /** The precedences that lead from skipped steps to the link's second task. */
  public List<Link> impliedBy(Link link) {
    return !link.isOrdering()
        ? List.of()
        : skipped.getOrDefault(link.before(), Set.of()).stream()
            .map(step -> Link.precedence(step, link.after(), 0))
            .toList();
  }
}
