package dev.termin.scheduling;

import dev.termin.core.Cost;
import dev.termin.core.PowerCost;
import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.core.WorkingTime;
import dev.termin.jobshop.model.RandomFloors;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Feature;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Placement;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Setups;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded tiny models that mix the features asked for. They may be infeasible. */
public final class RandomModels {
  /** Every order must end by then, so that all its starts can be tried. */
  public static final int HORIZON = 18;

  private static final int FAMILIES = 3;

  private final SplittableRandom random;
  private final Set<Feature> features;
  private final long horizon;
  private final long step;
  private final WorkingTime sharedCalendar;
  private final boolean sharesCalendar;
  private final boolean planned;
  private final boolean priced;

  private RandomModels(long seed, Set<Feature> allowed, int size) {
    random = new SplittableRandom(seed);
    features = EnumSet.noneOf(Feature.class);
    allowed.stream()
        .sorted()
        .filter(it -> it != Feature.MOVE_LIMIT && it != Feature.PROGRESS)
        .filter(unused -> chance(0.6))
        .forEach(features::add);
    horizon = Math.max(HORIZON, 4L * size);
    step = chance(0.25) ? 2 : 1;
    sharedCalendar = calendar();
    sharesCalendar = chance(0.6);
    planned = chance(0.5);
    priced = chance(0.4);
  }

  /** With any features and any objective. */
  public static Model mixed(long seed, int size) {
    return of(seed, size, EnumSet.allOf(Feature.class), List.of(Objective.values()));
  }

  /** With some of the features, and one of the objectives. */
  public static Model of(long seed, int size, Set<Feature> allowed, List<Objective> objectives) {
    return new RandomModels(seed, allowed, size).build(size, objectives);
  }

  private Model build(int size, List<Objective> objectives) {
    List<Order> orders = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    while (tasks.size() < size) {
      int first = tasks.size();
      int last = Math.min(size - 1, first + random.nextInt(uses(Feature.PARALLEL_STEPS) ? 3 : 2));
      for (int task = first; task <= last; task++) {
        tasks.add(task(orders.size(), task == 0 || chance(task == last ? 0.8 : 0.2)));
      }
      long deadline = horizon - (chance(0.2) ? random.nextInt(10) : 0);
      orders.add(
          new Order(
              "O" + first,
              first,
              last,
              new Limits(chance(0.2) ? random.nextInt(6) : 0, deadline),
              price()));
    }
    List<Link> links = new ArrayList<>();
    while (size > 1 && chance(0.45)) {
      links.add(link(size));
    }
    orders.forEach(order -> addRoute(order, tasks, links));
    return new Model(
        new TimeGrid(chance(0.3) ? 10 : 1, step),
        new Goal(
            objectives.get(random.nextInt(objectives.size())),
            chance(0.3) ? Placement.LATE : Placement.EARLY,
            new MoveCost(price(), price())),
        uses(Feature.MACHINES) ? List.of(machine(), machine()) : List.of(),
        uses(Feature.RESOURCES) ? List.of(resource(3), resource(2)) : List.of(),
        uses(Feature.MATERIALS) ? List.of(material()) : List.of(),
        orders,
        tasks,
        links);
  }

  private Task task(int order, boolean hasTarget) {
    int machine = random.nextInt(2);
    List<Mode> modes =
        new ArrayList<>(List.of(mode(machine, chance(0.1) ? 0 : random.nextInt(1, 5))));
    if (uses(Feature.MULTIPLE_MODES) && modes.get(0).duration() > 0 && chance(0.4)) {
      boolean isFree = !uses(Feature.MACHINES) && chance(0.1);
      modes.add(mode(chance(0.8) ? 1 - machine : machine, isFree ? 0 : random.nextInt(1, 5)));
    }
    boolean pinned = chance(0.1);
    long start = random.nextInt(10);
    start -= pinned && !uses(Feature.PINS_OFF_THE_STEP) ? start % step : 0;
    WorkingTime own = sharesCalendar || chance(0.3) ? sharedCalendar : calendar();
    return new Task(
        "",
        order,
        modes,
        uses(Feature.TASK_CALENDARS) ? own : WorkingTime.ALWAYS,
        random.nextInt(-1, FAMILIES),
        chance(0.9),
        Limits.NONE,
        hasTarget ? target() : null,
        planned && chance(0.8)
            ? new Plan(
                start,
                modes.size() > 1 && chance(0.3)
                    ? List.of(1, 0)
                    : List.of(random.nextInt(modes.size())),
                pinned)
            : null);
  }

  private Mode mode(int machine, long duration) {
    List<Mode.Demand> demands = new ArrayList<>();
    for (int resource = 0; resource < 2 && uses(Feature.RESOURCES); resource++) {
      if (chance(0.6)) {
        demands.add(new Mode.Demand(resource, random.nextInt(1, 3)));
      }
    }
    boolean needsMachine =
        uses(Feature.MACHINES) && !(uses(Feature.WORK_WITHOUT_MACHINE) && chance(0.25));
    List<Mode.Use> uses =
        uses(Feature.MATERIALS) && chance(0.5)
            ? List.of(new Mode.Use(0, random.nextInt(4), chance(0.4) ? 2 : 0))
            : List.of();
    return new Mode("", needsMachine ? machine : Mode.NO_MACHINE, duration, demands, uses, price());
  }

  /** A chain, or steps that all lead to the last. Some wait, and some pass on batches. */
  private void addRoute(Order order, List<Task> tasks, List<Link> links) {
    boolean parallel = uses(Feature.PARALLEL_STEPS) && chance(0.6);
    for (int task = order.first(); task < order.last(); task++) {
      int next = parallel ? order.last() : task + 1;
      boolean general = uses(Feature.GENERALISED_LINKS);
      long wait = chance(0.2) ? 1 : 0;
      boolean streams =
          general
              && chance(0.3)
              && Stream.of(task, next)
                  .flatMap(it -> tasks.get(it).modes().stream())
                  .allMatch(mode -> mode.duration() > 0);
      links.add(
          new Link(
              task,
              next,
              Link.Type.FINISH_START,
              wait,
              general && chance(0.3) ? wait + random.nextInt(3) : Link.NO_MAX_LAG,
              true,
              WorkingTime.ALWAYS,
              streams
                  ? new Link.Transfer(batches(tasks.get(task)), batches(tasks.get(next)))
                  : null));
    }
  }

  private List<Long> batches(Task task) {
    return task.modes().stream().map(mode -> random.nextLong(1, mode.duration() + 1)).toList();
  }

  private Material material() {
    List<Material.Arrival> arrivals = new ArrayList<>();
    while (chance(0.5)) {
      arrivals.add(new Material.Arrival(random.nextInt(10), random.nextInt(1, 4)));
    }
    return new Material("", random.nextInt(1, 5), arrivals);
  }

  private double price() {
    return priced && chance(0.5) ? random.nextInt(1, 5) / 2.0 : 0;
  }

  private Link link(int size) {
    int after = random.nextInt(1, size);
    int before = random.nextInt(after);
    WorkingTime calendar = uses(Feature.WORKING_LAGS) ? sharedCalendar : WorkingTime.ALWAYS;
    if (!uses(Feature.GENERALISED_LINKS)) {
      return new Link(
          before,
          after,
          Link.Type.FINISH_START,
          chance(0.6) ? 0 : 2,
          Link.NO_MAX_LAG,
          false,
          calendar,
          null);
    }
    long lag = random.nextInt(-3, 3);
    long most = chance(0.5) ? Link.NO_MAX_LAG : lag + random.nextInt(4);
    Link.Type type = List.of(Link.Type.values()).get(random.nextInt(4));
    boolean backward = (type != Link.Type.FINISH_START || lag < 0) && chance(0.2);
    return new Link(
        backward ? after : before,
        backward ? before : after,
        type,
        lag,
        most,
        false,
        calendar,
        null);
  }

  private Machine machine() {
    List<Setups.Changeover> changeovers =
        IntStream.range(0, FAMILIES * FAMILIES)
            .mapToObj(it -> new Setups.Changeover(it / FAMILIES, it % FAMILIES, random.nextInt(4)))
            .filter(unused -> chance(0.8))
            .toList();
    int from = random.nextInt(10);
    boolean breaks = uses(Feature.MACHINE_BREAKS);
    return new Machine(
        "",
        List.of(),
        breaks && chance(0.5) ? calendar() : WorkingTime.ALWAYS,
        breaks && chance(0.4) ? List.of(new Span(from, from + 2)) : List.of(),
        uses(Feature.SETUPS)
            ? new Setups(changeovers, random.nextInt(-1, FAMILIES), random.nextInt(2))
            : Setups.NONE,
        price(),
        0);
  }

  private Resource resource(int capacity) {
    List<Resource.Downtime> downtime = new ArrayList<>();
    while (chance(0.35)) {
      int from = random.nextInt(10);
      downtime.add(new Resource.Downtime(from, from + random.nextInt(4), random.nextInt(1, 3)));
    }
    if (!uses(Feature.RESOURCE_BREAKS)) {
      return new Resource("", capacity, downtime);
    }
    int from = random.nextInt(10);
    List<Resource.Shift> shifts =
        uses(Feature.SHIFT_CAPACITIES) && chance(0.5)
            ? List.of(
                new Resource.Shift(calendar(), 1), new Resource.Shift(calendar(), capacity - 1L))
            : List.of(
                new Resource.Shift(chance(0.5) ? sharedCalendar : WorkingTime.ALWAYS, capacity));
    return new Resource(
        "",
        capacity,
        downtime,
        shifts,
        chance(0.3) ? List.of(new Span(from, from + 2)) : List.of());
  }

  private WorkingTime calendar() {
    return RandomFloors.shifts(8, random.nextInt(5, 8));
  }

  private Target target() {
    long due = random.nextInt(-2, (int) horizon - 4);
    return new Target(
        chance(0.2) ? due - 2 : due,
        due,
        chance(0.2) ? DueOn.START : DueOn.END,
        chance(0.5) ? Cost.NONE : cost(),
        cost(),
        chance(0.1) ? 1 : 0);
  }

  private Cost cost() {
    return switch (random.nextInt(6)) {
      case 0 -> new PowerCost(5, 0, 1);
      case 1 -> new PowerCost(0, 0.5, 2);
      default -> Cost.linear(random.nextInt(1, 4));
    };
  }

  private boolean uses(Feature feature) {
    return features.contains(feature);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
