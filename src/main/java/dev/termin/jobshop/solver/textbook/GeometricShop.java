package dev.termin.jobshop.solver.textbook;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.Status;
import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.model.Objective;
import dev.termin.jobshop.solver.common.Routes.Link;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.project.model.Project;
import dev.termin.project.model.ProjectSchedule;
import dev.termin.project.model.Task;
import dev.termin.project.solver.ProjectMethod;
import dev.termin.project.solver.ProjectSolution;
import dev.termin.project.solver.ProjectSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Corollary 2 of Servakh (2000): a job shop is a project in which each machine is a resource of one
 * unit. Its orders are chains, so with few orders the geometric algorithm finds the least makespan.
 */
final class GeometricShop {
  /** The space has an axis for each order. */
  private static final int MOST_ORDERS = 12;

  private GeometricShop() {}

  static Optional<String> refusal(JobShop shop) {
    if (shop.objective() != Objective.MAKESPAN) {
      return Optional.of("The geometric algorithm minimises the makespan only. Use AUTO.");
    }
    if (shop.orders().size() > MOST_ORDERS) {
      return Optional.of(
          "The geometric algorithm takes at most " + MOST_ORDERS + " orders. Use AUTO.");
    }
    if (shop.operations().stream()
        .anyMatch(operation -> operation.first().duration() % shop.grid().step() != 0)) {
      return Optional.of(
          "The geometric algorithm needs durations that are multiples of the time step.");
    }
    return Optional.empty();
  }

  /** Searches until the optimum is proved or the budget is over, and returns its warnings. */
  static List<String> solve(Penalties penalties, Incumbent<int[]> incumbent, Budget budget) {
    ShopGraph graph = penalties.graph;
    ProjectSolver solver =
        new ProjectSolver(asProject(graph), ProjectMethod.GEOMETRIC_DP, CpSat.NONE);
    ProjectSolution solution = solver.solve(budget);
    ProjectSchedule schedule = solution.schedule();
    if (schedule != null) {
      int[] order = graph.orderBy(schedule.starts());
      incumbent.offer(
          new OptimalTiming(penalties).evaluate(order),
          ShopMethod.GEOMETRIC_DP.name(),
          () -> order);
    }
    incumbent.raiseBound(
        solution.status() == Status.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : penalties.grid.time(solution.lowerBound() * penalties.grid.step()));
    return solution.warnings();
  }

  /** The operations keep their numbers. Each lag becomes a further task, which needs no machine. */
  private static Project asProject(ShopGraph graph) {
    List<Link> links = Arrays.stream(graph.linksInto).flatMap(Arrays::stream).toList();
    int lags = (int) links.stream().filter(link -> link.lag() > 0).count();
    PrecedenceGraph.Builder precedences = PrecedenceGraph.builder(graph.size + lags);
    List<Task> tasks = new ArrayList<>();
    for (int op = 0; op < graph.size; op++) {
      int machine = graph.machine[op];
      long duration = graph.duration[op];
      tasks.add(
          new Task(
              duration,
              machine == ShopGraph.NO_MACHINE ? List.of() : List.of(new Task.Demand(machine, 1)),
              graph.release[op],
              graph.lastStart[op] == graph.horizon
                  ? Task.NO_DEADLINE
                  : graph.lastStart[op] + duration));
      if (graph.routeAfter[op] != graph.none) {
        precedences.add(op, graph.routeAfter[op]);
      }
    }
    for (Link link : links) {
      if (link.lag() == 0) {
        precedences.add(link.before(), link.after());
      } else {
        precedences.add(link.before(), tasks.size()).add(tasks.size(), link.after());
        tasks.add(Task.of(link.lag(), List.of()));
      }
    }
    return new Project(Collections.nCopies(graph.machines(), 1L), tasks, precedences.build());
  }
}
