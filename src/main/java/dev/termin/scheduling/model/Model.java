package dev.termin.scheduling.model;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is to be scheduled. Times are ticks of the grid, amounts are whole units, and parts refer to
 * each other by their index in these lists. Immutable.
 *
 * @param tasks those of the first order, then those of the second, and so on
 */
public record Model(
    TimeGrid grid,
    Goal goal,
    List<Machine> machines,
    List<Resource> resources,
    List<Material> materials,
    List<Order> orders,
    List<Task> tasks,
    List<Link> links,
    Progress progress) {
  /** Nothing has begun, and nothing is frozen. */
  public Model(
      TimeGrid grid,
      Goal goal,
      List<Machine> machines,
      List<Resource> resources,
      List<Material> materials,
      List<Order> orders,
      List<Task> tasks,
      List<Link> links) {
    this(grid, goal, machines, resources, materials, orders, tasks, links, Progress.NONE);
  }

  public Model {
    materials = List.copyOf(materials);
    machines = List.copyOf(machines);
    resources = List.copyOf(resources);
    orders = List.copyOf(orders);
    tasks = List.copyOf(tasks);
    links = List.copyOf(links);
  }

  /** A shop: orders whose tasks run in the listed sequence. Its precedences keep their indices. */
  public static Model ofShop(
      TimeGrid grid,
      Goal goal,
      List<Machine> machines,
      List<Order> orders,
      List<Task> tasks,
      List<Link> precedences) {
    List<Link> links = Stream.concat(precedences.stream(), Link.routesOf(orders)).toList();
    return new Model(grid, goal, machines, List.of(), List.of(), orders, tasks, links);
  }

  /** A project: each task is an order of its own, and has its index as {@link Task#order}. */
  public static Model ofProject(
      TimeGrid grid,
      Goal goal,
      List<Resource> resources,
      List<Material> materials,
      List<Task> tasks,
      List<Link> links) {
    List<Order> orders =
        tasks.stream()
            .map(task -> new Order(task.id(), task.order(), task.order(), Limits.NONE))
            .toList();
    return new Model(grid, goal, List.of(), resources, materials, orders, tasks, links);
  }

  public Model with(Goal newGoal) {
    return new Model(grid, newGoal, machines, resources, materials, orders, tasks, links, progress);
  }

  public Model with(List<Order> newOrders, List<Task> newTasks) {
    return new Model(
        grid, goal, machines, resources, materials, newOrders, newTasks, links, progress);
  }

  public Model with(Progress newProgress) {
    return new Model(grid, goal, machines, resources, materials, orders, tasks, links, newProgress);
  }

  public Objective objective() {
    return goal.objective();
  }

  /** What must come wholly before what. Solvers take only models in which this has no cycle. */
  public PrecedenceGraph precedenceGraph() {
    PrecedenceGraph.Builder graph = PrecedenceGraph.builder(tasks.size());
    for (Link link : links) {
      if (link.isOrdering()) {
        graph.add(link.before(), link.after());
      }
    }
    for (Machine machine : machines) {
      for (int i = 1; i < machine.sequence().size(); i++) {
        graph.add(machine.sequence().get(i - 1), machine.sequence().get(i));
      }
    }
    return graph.build();
  }

  /** The task's first start by its own release, its order's, its pin, and time 0. */
  public long releaseOf(int index) {
    Task task = tasks.get(index);
    Plan pin = task.pin();
    long release = Math.max(task.limits().release(), orders.get(task.order()).limits().release());
    return Math.max(Math.max(0, release), pin == null ? 0 : pin.start());
  }

  /** The task's last end by its own deadline and its order's. */
  public long deadlineOf(int index) {
    Task task = tasks.get(index);
    return Math.min(task.limits().deadline(), orders.get(task.order()).limits().deadline());
  }

  /** For each task, the machine whose fixed sequence lists it; -1 if none does. */
  public int[] listedOn() {
    int[] listedOn = new int[tasks.size()];
    Arrays.fill(listedOn, -1);
    for (int machine = 0; machine < machines.size(); machine++) {
      for (int task : machines.get(machine).sequence()) {
        listedOn[task] = machine;
      }
    }
    return listedOn;
  }

  /** A fixed sequence gets all that it lists, and its machine takes on nothing else. */
  public boolean sequencesAllow(int listedOn, Mode mode) {
    return listedOn >= 0
        ? mode.machine() == listedOn
        : !mode.occupiesMachine() || machines.get(mode.machine()).sequence().isEmpty();
  }

  /** Whether any task has a place in today's plan. */
  public boolean hasPlan() {
    return tasks.stream().anyMatch(task -> task.plan() != null);
  }

  /** Whether anything but a penalty has a price. */
  public boolean hasOtherCosts() {
    return (!goal.moveCost().isFree() && hasPlan())
        || machines.stream().anyMatch(it -> it.setupRate() > 0 && !it.setups().isEmpty())
        || orders.stream().anyMatch(order -> order.flowRate() > 0)
        || tasks.stream().anyMatch(task -> task.modes().stream().anyMatch(mode -> mode.cost() > 0));
  }

  /** Today's plan. It may lack tasks, and break rules. */
  public Schedule plannedSchedule() {
    long[] starts = new long[tasks.size()];
    int[] modes = new int[starts.length];
    for (int task = 0; task < starts.length; task++) {
      Plan plan = tasks.get(task).plan();
      starts[task] = plan == null ? Schedule.UNSCHEDULED : plan.start();
      modes[task] = plan == null ? 0 : plan.mode();
    }
    return new Schedule(starts, modes);
  }
}
