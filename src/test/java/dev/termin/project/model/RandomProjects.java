package dev.termin.project.model;

import dev.termin.core.PrecedenceGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded projects for tests and benchmarks. */
public final class RandomProjects {
  private static final List<Long> CAPACITIES = List.of(7L, 5L);
  private static final long[] DURATIONS = {0, 1, 2, 3, 4, 6, 9};

  private RandomProjects() {}

  /**
   * Up to so many tasks with milestones, releases and deadlines; every other project also has
   * downtime and perhaps pins. It may be infeasible.
   */
  public static Project mixed(long seed, int mostTasks) {
    Project project = withLimits(seed, mostTasks);
    SplittableRandom random = new SplittableRandom(seed);
    return random.nextBoolean() ? project : disturbed(project, random);
  }

  /** The project with downtime, which may overlap or lie after all the work, and perhaps pins. */
  private static Project disturbed(Project project, SplittableRandom random) {
    int size = project.tasks().size();
    List<Downtime> downtime = new ArrayList<>();
    for (int left = random.nextInt(4 + size / 4); left >= 0; left--) {
      int resource = random.nextInt(CAPACITIES.size());
      long from = random.nextInt(random.nextInt(4) == 0 ? 12 * size : 3 * size);
      long amount = random.nextInt(3) == 0 ? CAPACITIES.get(resource) : random.nextInt(1, 5);
      downtime.add(new Downtime(resource, from, from + random.nextInt(8), amount));
    }
    int pinOneIn = random.nextBoolean() ? size + 1 : Integer.MAX_VALUE;
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      long pin = random.nextInt(pinOneIn) == 0 ? random.nextInt(3 * size) : Task.NO_PIN;
      tasks.add(new Task(task.duration(), task.demands(), task.release(), task.deadline(), pin));
    }
    return new Project(project.capacities(), tasks, project.precedences(), downtime);
  }

  private static Project withLimits(long seed, int mostTasks) {
    Random random = new Random(seed);
    int size = Math.max(random.nextInt(1, mostTasks + 1), random.nextInt(mostTasks + 1));
    double limited = random.nextBoolean() ? 0 : 0.25;
    List<Integer> rank = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(rank, random);
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(size);
    List<Task> tasks = new ArrayList<>();
    for (int task = 0; task < size; task++) {
      long duration = DURATIONS[random.nextInt(DURATIONS.length)];
      long release = random.nextDouble() < limited ? random.nextInt(10) : 0;
      long deadline =
          random.nextDouble() < limited
              ? release + duration + random.nextInt(3 * size)
              : Task.NO_DEADLINE;
      tasks.add(new Task(duration, demands(random), release, deadline));
      for (int before = 0; before < task; before++) {
        if (random.nextInt(size + 2) < 2) {
          precedences.add(rank.get(before), rank.get(task));
        }
      }
    }
    return new Project(CAPACITIES, tasks, precedences.build());
  }

  /** Independent chains of tasks that last 1 to 20. */
  public static Project chains(long seed, int chains, int length) {
    Random random = new Random(seed);
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(chains * length);
    List<Task> tasks = new ArrayList<>();
    for (int task = 0; task < chains * length; task++) {
      tasks.add(Task.of(random.nextInt(1, 21), demands(random)));
      if (task % length > 0) {
        precedences.add(task - 1, task);
      }
    }
    return new Project(CAPACITIES, tasks, precedences.build());
  }

  /** Tasks with up to three predecessors each, of which about five can run at a time. */
  public static Project wide(long seed, int size) {
    Random random = new Random(seed);
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(size);
    List<Task> tasks = new ArrayList<>();
    for (int task = 0; task < size; task++) {
      List<Task.Demand> demands = new ArrayList<>();
      for (int resource = 0; resource < 4; resource++) {
        if (random.nextInt(4) > 0) {
          demands.add(new Task.Demand(resource, random.nextInt(1, 11)));
        }
      }
      tasks.add(Task.of(random.nextInt(1, 101), demands));
      for (int arcs = task == 0 ? 0 : random.nextInt(4); arcs > 0; arcs--) {
        precedences.add(random.nextInt(Math.max(0, task - 200), task), task);
      }
    }
    return new Project(Collections.nCopies(4, 24L), tasks, precedences.build());
  }

  private static List<Task.Demand> demands(Random random) {
    return Stream.of(new Task.Demand(0, random.nextInt(6)), new Task.Demand(1, random.nextInt(5)))
        .filter(demand -> demand.amount() > 0)
        .toList();
  }
}
