package dev.termin.scheduling.timing;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.MoveCost;
import dev.termin.scheduling.model.Order;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What modes, setups, flow time and moves cost in an instance. Nobody changes it. */
public final class OtherCosts {
  public final boolean exist;

  /** Whether starting a task later can lower them. */
  public final boolean canFallByWaiting;

  /** By mode. */
  public final double[] ofMode;

  /** By task: its order if the flow time of that costs, and otherwise -1. */
  public final int[] flowOrder;

  /** The orders whose flow time costs. */
  public final int[] flowOrders;

  private final Instance instance;
  private final TimeGrid grid;
  private final MoveCost moveCost;

  /** By order: the tasks that can be its first, and the least time from there to its end. */
  private final int[][] sources;

  private final long[] leastFlow;
  private final boolean[] isSource;

  OtherCosts(Instance instance) {
    this.instance = instance;
    Model model = instance.model;
    grid = model.grid();
    moveCost = model.goal().moveCost();
    exist = model.hasOtherCosts();
    ofMode = new double[instance.taskOf.length];
    Arrays.setAll(
        ofMode,
        mode ->
            exist
                ? model
                    .tasks()
                    .get(instance.taskOf[mode])
                    .modes()
                    .get(instance.listedAs[mode])
                    .cost()
                : 0);
    flowOrders =
        IntStream.range(0, model.orders().size())
            .filter(order -> model.orders().get(order).flowRate() > 0)
            .toArray();
    canFallByWaiting = exist && (flowOrders.length > 0 || moveCost.rate() > 0);
    flowOrder = new int[instance.size];
    Arrays.fill(flowOrder, -1);
    isSource = new boolean[instance.size];
    sources = new int[flowOrders.length == 0 ? 0 : model.orders().size()][];
    leastFlow = new long[sources.length];
    if (flowOrders.length > 0) {
      readRoutes(model);
    }
  }

  /** The costs of the mode and of leaving the plan. */
  public double at(int mode, long start) {
    return least(mode, start, start);
  }

  /** No start of the mode between two valid ones costs less. */
  public double least(int mode, long first, long last) {
    long planned = instance.plannedStart[instance.taskOf[mode]];
    long nearest = Math.max(first, Math.min(last, planned));
    return instance.isMoved(mode, nearest)
        ? ofMode[mode] + moveCost.fixed() + moveCost.rate() * grid.time(Math.abs(nearest - planned))
        : ofMode[mode];
  }

  public double ofSetup(int machine, long setup) {
    return setup == 0 ? 0 : instance.model.machines().get(machine).setupRate() * grid.time(setup);
  }

  /** With the last starts and the first ends that are possible, this is a lower bound. */
  public double ofFlow(int order, long[] starts, long[] ends) {
    Order route = instance.model.orders().get(order);
    long flow = ends[route.last()] - starts[firstOf(order, starts)];
    return route.flowRate() * grid.time(Math.max(flow, leastFlow[order]));
  }

  /** The task with which an order whose flow time costs begins. */
  public int firstOf(int order, long[] starts) {
    int first = sources[order][0];
    for (int task : sources[order]) {
      first = starts[task] < starts[first] ? task : first;
    }
    return first;
  }

  /** No start of the task after this lowers a cost. */
  public long waitsUntil(int task) {
    if (isSource[task]) {
      return Instance.OPEN;
    }
    return moveCost.rate() > 0 ? Math.max(0, instance.plannedStart[task]) : 0;
  }

  /** All but the costs of the setups. */
  public double total(long[] starts, long[] ends, int[] modes) {
    return !exist
        ? 0
        : IntStream.range(0, instance.size).mapToDouble(task -> at(modes[task], starts[task])).sum()
            + Arrays.stream(flowOrders).mapToDouble(order -> ofFlow(order, starts, ends)).sum();
  }

  /** No schedule inside the windows costs less, the modes aside. */
  public double leastOfFlow() {
    return Arrays.stream(flowOrders)
        .mapToDouble(
            order -> instance.model.orders().get(order).flowRate() * grid.time(leastFlow[order]))
        .sum();
  }

  /** What a change of about so many ticks typically costs; 0 if nothing does. */
  public double typical(long ticks) {
    double time = grid.time(ticks);
    Model model = instance.model;
    double[] changes =
        Stream.of(
                Arrays.stream(ofMode),
                model.machines().stream().mapToDouble(machine -> machine.setupRate() * time / 4),
                model.orders().stream().mapToDouble(order -> order.flowRate() * time),
                model.tasks().stream()
                    .filter(task -> task.plan() != null)
                    .mapToDouble(task -> moveCost.fixed() + moveCost.rate() * time))
            .flatMapToDouble(values -> values)
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    return changes.length == 0 ? 0 : changes[changes.length / 2];
  }

  private void readRoutes(Model model) {
    Map<Integer, List<Link>> into =
        model.links().stream().filter(Link::route).collect(Collectors.groupingBy(Link::after));
    for (int order : flowOrders) {
      Order route = model.orders().get(order);
      route.tasks().forEach(task -> flowOrder[task] = order);
      sources[order] = route.tasks().filter(task -> !into.containsKey(task)).toArray();
      Arrays.stream(sources[order]).forEach(task -> isSource[task] = true);
    }
    long[] head = new long[instance.size];
    long[] end = new long[instance.size];
    for (int task : instance.precedenceOrder) {
      for (Link link : into.getOrDefault(task, List.of())) {
        Link.Transfer transfer = link.transfer();
        head[task] =
            Math.max(
                head[task],
                link.lag()
                    + (transfer == null
                        ? end[link.before()]
                        : head[link.before()] + Collections.min(transfer.firstBatch())));
        end[task] =
            Math.max(
                end[task],
                link.lag()
                    + end[link.before()]
                    + (transfer == null ? 0 : Collections.min(transfer.lastBatch())));
      }
      end[task] =
          Math.max(
              end[task],
              head[task]
                  + instance
                      .modesOf(task)
                      .mapToLong(mode -> instance.duration[mode])
                      .min()
                      .orElse(0));
    }
    Arrays.stream(flowOrders)
        .forEach(order -> leastFlow[order] = end[model.orders().get(order).last()]);
  }
}
