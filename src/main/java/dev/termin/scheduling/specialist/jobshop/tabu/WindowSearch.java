package dev.termin.scheduling.specialist.jobshop.tabu;

import dev.termin.core.Budget;
import dev.termin.core.Cost;
import dev.termin.core.Incumbent;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.engine.Method;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph;
import dev.termin.scheduling.specialist.jobshop.graph.StartPenalties;
import dev.termin.scheduling.timing.MachineSequences;
import dev.termin.scheduling.timing.PrecedenceNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One thread's sweeps through its part of a {@link RollingHorizon}. Each window of operations
 * becomes a small shop, whose releases and due dates are the longest paths outside it, and gets a
 * {@link TabuSearch} for its maximum lateness. Not thread-safe.
 */
public final class WindowSearch {
  private static final int OPERATIONS_PER_MACHINE = 20;
  private static final int MAX_OPERATIONS = 2_500;
  private static final int LEAST_OPERATIONS = 300;
  private static final int PATIENCE = 2_000;
  private static final int MAX_MOVES = 10 * PATIENCE;

  /** So much of a window is part of the next. */
  private static final double OVERLAP = 0.3;

  private final RollingHorizon horizon;
  private final DisjunctiveGraph graph;
  private final int worker;
  private final SplittableRandom random;
  private final MachineSequences shop;
  private final HeadsAndTails paths;
  private final int width;

  /** By operation, its index in the window, or -1. */
  private final int[] index;

  private RollingHorizon.@Nullable Part part;
  private int next;

  public WindowSearch(
      StartPenalties penalties, RollingHorizon horizon, int worker, SplittableRandom random) {
    this.horizon = horizon;
    this.worker = worker;
    this.random = random;
    graph = penalties.graph;
    shop = new MachineSequences(graph, graph.machines());
    paths = new HeadsAndTails(penalties, shop);
    width =
        Math.max(
            LEAST_OPERATIONS, Math.min(MAX_OPERATIONS, OPERATIONS_PER_MACHINE * graph.machines()));
    index = new int[graph.size + 1];
    Arrays.fill(index, -1);
  }

  /** Improves at least one window, and goes on until the turn is over. */
  public void advance(Budget turn) {
    do {
      RollingHorizon.Part own = part;
      if (own == null) {
        own = horizon.partOf(worker);
        shop.load(own.order(), graph::machineOf);
        paths.aimAt(own.threshold());
        next = own.from();
      }
      int to =
          Math.min(
              own.to(), next + (next == own.from() ? random.nextInt(width / 2, width) : width));
      turn.spend(improve(own.order(), next, to));
      part = horizon.take(own, next, to) ? own : null;
      next = to - (int) (OVERLAP * (to - next));
    } while (!turn.isOver());
  }

  /** Resequences the places, brings their heads up to date, and returns the moves spent. */
  private long improve(int[] order, int from, int to) {
    int[] window = Arrays.copyOfRange(order, from, to);
    Arrays.sort(window);
    for (int i = 0; i < window.length; i++) {
      index[window[i]] = i;
    }
    Model model = modelOf(window);
    StartPenalties lateness =
        new StartPenalties(model, new DisjunctiveGraph(model), Objective.MAX_LATENESS);
    TabuSearch search = new TabuSearch(lateness, new Incumbent<>(), Method.LOCAL_SEARCH, random);
    search.startFrom(Arrays.stream(order, from, to).map(op -> index[op]).toArray());
    Budget moves = Budget.ofSteps(MAX_MOVES, 0);
    search.advance(moves, PATIENCE);
    int[] best = search.best().order();

    for (int i = 0; i < best.length; i++) {
      order[from + i] = window[best[i]];
      index[window[i]] = -1;
    }
    shop.load(order, graph::machineOf);
    paths.update(from, to - 1);
    return moves.workDone();
  }

  private Model modelOf(int[] window) {
    long[] free = new long[graph.machines()];
    long[] behind = new long[graph.machines()];
    Arrays.fill(behind, DisjunctiveGraph.NEVER);
    for (int op : window) {
      if (graph.machine[op] != Mode.NO_MACHINE && index[shop.machineBefore[op]] < 0) {
        free[graph.machine[op]] = paths.end[shop.machineBefore[op]];
      }
      if (graph.machine[op] != Mode.NO_MACHINE && index[shop.machineAfter[op]] < 0) {
        behind[graph.machine[op]] = paths.tail[shop.machineAfter[op]];
      }
    }
    List<Task> tasks = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    List<Machine> machines =
        new ArrayList<>(Collections.nCopies(graph.machines(), new Machine("", List.of())));
    int first = 0;
    for (int i = 0; i < window.length; i++) {
      int op = window[i];
      int machine = graph.machine[op];
      long release = paths.windows.earliest[op];
      long tail = -paths.windows.latest[op] - graph.duration[op];
      release =
          index[graph.routeBefore[op]] < 0
              ? Math.max(release, paths.end[graph.routeBefore[op]])
              : release;
      tail =
          index[graph.routeAfter[op]] < 0 ? Math.max(tail, paths.tail[graph.routeAfter[op]]) : tail;
      for (PrecedenceNetwork.Arc arc : graph.arcsInto[op]) {
        if (index[arc.before()] < 0) {
          release = Math.max(release, paths.end[arc.before()] + arc.lag());
        } else {
          links.add(Link.precedence(index[arc.before()], i, arc.lag()));
        }
      }
      for (PrecedenceNetwork.Arc arc : graph.arcsFrom[op]) {
        tail = index[arc.after()] < 0 ? Math.max(tail, paths.tail[arc.after()] + arc.lag()) : tail;
      }
      if (machine == Mode.NO_MACHINE) {
        machine = machines.size();
        machines.add(machines.get(0));
      } else {
        release = Math.max(release, free[machine]);
        tail = Math.max(tail, behind[machine]);
      }
      tasks.add(
          new Task(
              "",
              orders.size(),
              List.of(new Mode(machine, graph.duration[op])),
              WorkingTime.ALWAYS,
              Setups.NO_FAMILY,
              true,
              new Limits(release, Limits.NO_DEADLINE),
              new Target(0, -tail, DueOn.END, Cost.NONE, Cost.NONE, 0),
              null));
      if (index[graph.routeAfter[op]] < 0) {
        orders.add(new Order("", first, i, Limits.NONE));
        first = i + 1;
      }
    }
    return Model.ofShop(
        TimeGrid.WHOLE, Goal.of(Objective.MAX_LATENESS), machines, orders, tasks, links);
  }
}
