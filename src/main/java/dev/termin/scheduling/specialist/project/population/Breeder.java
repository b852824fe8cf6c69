package dev.termin.scheduling.specialist.project.population;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes new schedules for a population. For one thread.
 *
 * <p>A child has its mother's list, with one stretch taken from its father (the two-point crossover
 * of Hartmann, "A competitive genetic algorithm for resource-constrained project scheduling",
 * 1998), and a few tasks moved. The lists are in order of time, so tasks that run well side by side
 * are inherited together.
 */
final class Breeder {
  /** The other children are bred in mirrored time, which takes two passes instead of three. */
  private static final double FORWARD_SHARE = 0.3;

  private static final int MAX_MOVES = 4;
  private static final int SUITORS = 4;

  private final SearchContext plan;
  private final SerialScheduleGenerator builder;
  private final PriorityLists priorityLists;
  private final SplittableRandom random;
  private final int[] child;
  private final boolean[] marked;

  Breeder(SearchContext plan, SerialScheduleGenerator builder, SplittableRandom random) {
    this.plan = plan;
    this.builder = builder;
    this.random = random;
    priorityLists = new PriorityLists(plan.network());
    child = new int[plan.network().size];
    marked = new boolean[child.length];
  }

  /** A new schedule; null if it is too poor for the population. */
  @Nullable Candidate breed(Population population) {
    if (!population.isFounded()) {
      return builder.buildForward(priorityLists.sample(random), null);
    }
    Candidate[] members = population.members();
    Candidate mother = members[random.nextInt(members.length)];
    Candidate father = mateOf(mother, members);
    boolean forward = random.nextDouble() < FORWARD_SHARE;
    if (forward) {
      cross(mother.byStart(), father.byStart());
    } else {
      cross(mother.byEnd(), father.byEnd());
    }
    for (int moves = random.nextInt(MAX_MOVES + 1); moves > 0; moves--) {
      moveOneTask(forward);
    }
    return forward
        ? builder.buildForward(child, population.worst())
        : builder.buildBackward(child, mother.makespan(), population.worst());
  }

  /** The nearest of a few members: the parts of very different schedules seldom fit together. */
  private Candidate mateOf(Candidate mother, Candidate[] members) {
    Candidate mate = mother;
    long nearest = Candidate.FAR;
    for (int i = 0; i < SUITORS; i++) {
      Candidate suitor = members[random.nextInt(members.length)];
      long distance = suitor.distance(mother, nearest);
      if (distance > 0 && distance < nearest) {
        mate = suitor;
        nearest = distance;
      }
    }
    return mate;
  }

  private void cross(int[] mother, int[] father) {
    int one = random.nextInt(child.length + 1);
    int other = random.nextInt(child.length + 1);
    Arrays.fill(marked, false);
    inherit(mother, 0, Math.min(one, other));
    inherit(father, Math.min(one, other), Math.max(one, other));
    inherit(mother, Math.max(one, other), child.length);
  }

  /** Fills a stretch of the child with the parent's first tasks that it still lacks. */
  private void inherit(int[] parent, int from, int to) {
    for (int i = 0, place = from; place < to; i++) {
      int task = parent[i];
      child[place] = task;
      place += marked[task] ? 0 : 1;
      marked[task] = true;
    }
  }

  /** Moves a task up or down the list, at most as far as its precedences allow. */
  private void moveOneTask(boolean forward) {
    int place = random.nextInt(child.length);
    int task = child[place];
    boolean later = random.nextBoolean();
    int[] barriers = (later == forward ? plan.forward() : plan.backward()).followers[task];
    for (int barrier : barriers) {
      marked[barrier] = false;
    }
    int step = later ? 1 : -1;
    int limit = place;
    while (limit + step >= 0 && limit + step < child.length && marked[child[limit + step]]) {
      limit += step;
    }
    for (int left = random.nextInt(Math.abs(limit - place) + 1); left > 0; left--) {
      child[place] = child[place + step];
      place += step;
    }
    child[place] = task;
    for (int barrier : barriers) {
      marked[barrier] = true;
    }
  }
}
