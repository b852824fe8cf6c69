package dev.termin.scheduling.exact.sat;

import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.cpsat.SatModel;
import dev.termin.cpsat.SatModel.Interval;
import dev.termin.cpsat.SatModel.Linear;
import dev.termin.cpsat.SatModel.Variable;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The schedules inside some windows and a {@link Scope}, as a model for CP-SAT, with a method for
 * each rule. Where counting in working time shifts the step, the step is left out, and the model is
 * a relaxation.
 */
final class CpSatModel {
  /** A setup that is needed if a condition holds. */
  record Changeover(int machine, long duration, Variable needed) {}

  final SatModel sat = new SatModel();
  final SatTasks tasks;
  final Scope scope;
  final List<Changeover> changeovers = new ArrayList<>();

  private final Instance instance;

  /** No work ends later. */
  private final long lastEnd;

  /** The windows must leave each task a mode. Throws {@link TooLargeException}. */
  CpSatModel(Instance instance, Scope scope, TimeWindows windows) {
    this.instance = instance;
    this.scope = scope;
    tasks = new SatTasks(sat, instance, scope, windows);
    lastEnd = tasks.ends.stream().mapToLong(sat::most).max().orElseThrow();
    requireSmallNumbers();
    instance.model.links().forEach(this::addLink);
    instance.model.machines().forEach(this::addFixedSequence);
    modesBy(mode -> IntStream.of(instance.machine[mode]).filter(it -> it != Mode.NO_MACHINE))
        .forEach(this::addMachine);
    modesBy(mode -> Arrays.stream(instance.demands[mode]).mapToInt(Mode.Demand::resource))
        .forEach(this::addResource);
    modesBy(mode -> Arrays.stream(instance.uses[mode]).mapToInt(Mode.Use::material))
        .forEach(this::addMaterial);
  }

  /** Makes it minimise the largest line, and returns that objective. */
  Variable minimise(LinearCosts costs, long least, long most) {
    Variable objective = sat.variable(least, most);
    for (LinearCosts.Line line : costs.lines()) {
      sat.keepBelow(
          tasks.moment(line.task(), line.atEnd()).times(line.slope()).plus(line.offset()),
          Linear.of(objective));
    }
    sat.minimise(objective);
    sat.hint(objective, most);
    return objective;
  }

  private void addLink(Link link) {
    Linear first = tasks.moment(link.before(), link.type().fromEnd);
    Linear second = tasks.moment(link.after(), link.type().toEnd);
    Link.Transfer transfer = link.transfer();
    if (transfer != null) {
      addTransfer(link, transfer);
    } else if (link.lag() == 0) {
      sat.keepBelow(first, second);
    } else {
      sat.keepBelow(
          tasks.workBefore(link.calendar(), first).plus(link.lag()),
          tasks.workBefore(link.calendar(), second));
    }
    if (link.hasMaxLag()) {
      sat.keepBelow(
          tasks.workBefore(link.calendar(), second),
          tasks.workBefore(link.calendar(), first).plus(link.maxLag()));
    }
  }

  private void addTransfer(Link link, Link.Transfer transfer) {
    tasks
        .modesOf(link.before())
        .forEach(
            mode ->
                keepWorkBetween(
                    instance.workingTime(mode),
                    tasks.moment(link.before(), false),
                    transfer.firstBatch().get(instance.listedAs[mode]),
                    tasks.moment(link.after(), false).plus(-link.lag()),
                    tasks.ifTaken(mode)));
    tasks
        .modesOf(link.after())
        .forEach(
            mode ->
                keepWorkBetween(
                    instance.workingTime(mode),
                    tasks.moment(link.before(), true).plus(link.lag()),
                    transfer.lastBatch().get(instance.listedAs[mode]),
                    tasks.moment(link.after(), true),
                    tasks.ifTaken(mode)));
  }

  private void addFixedSequence(Machine machine) {
    List<Integer> sequence = machine.sequence();
    for (int i = 1; i < sequence.size(); i++) {
      sat.keepBelow(tasks.moment(sequence.get(i - 1), true), tasks.moment(sequence.get(i), false));
    }
  }

  private void addMachine(int machine, List<Integer> modes) {
    sat.forbidOverlap(modes.stream().map(this::intervalOf).toList());
    if (instance.hasSetups(machine)) {
      addSetups(machine, modes);
    }
  }

  /** The machine's sequence is a circuit through its modes, from node 0 and back. */
  private void addSetups(int machine, List<Integer> modes) {
    TooLargeException.requireRoom(sat, 3L * modes.size() * modes.size());
    List<SatModel.Arc> arcs = new ArrayList<>();
    Variable idle = sat.condition();
    arcs.add(new SatModel.Arc(0, 0, idle));
    for (int to = 1; to <= modes.size(); to++) {
      int mode = modes.get(to - 1);
      for (Variable taken : tasks.ifTaken(mode)) {
        arcs.add(new SatModel.Arc(to, to, taken.not()));
      }
      sat.keepBelow(tasks.isTaken(mode), Linear.of(0), idle);
      arcs.add(new SatModel.Arc(to, 0, sat.condition()));
      for (int from = 0; from <= modes.size(); from++) {
        int before = from == 0 ? instance.none : instance.taskOf[modes.get(from - 1)];
        if (before != instance.taskOf[mode]) {
          arcs.add(new SatModel.Arc(from, to, follows(machine, before, instance.taskOf[mode])));
        }
      }
    }
    sat.circuit(arcs);
  }

  /** The condition that a task comes right after another on a machine, with time for its setup. */
  private Variable follows(int machine, int before, int task) {
    Variable follows = sat.condition();
    Linear free = before == instance.none ? Linear.of(0) : tasks.moment(before, true);
    long setup = instance.setup(machine, before, task);
    sat.keepBelow(free.plus(setup), tasks.moment(task, false), follows);
    if (setup > 0) {
      changeovers.add(new Changeover(machine, setup, follows));
      if (!instance.machineTime(machine).hasNoBreaks()) {
        keepWorkBetween(
            instance.machineTime(machine), free, setup, tasks.moment(task, false), follows);
      }
    }
    return follows;
  }

  /** Users that all pause together may as well hold the resource over the breaks. */
  private void addResource(int index, List<Integer> modes) {
    Resource resource = instance.model.resources().get(index);
    WorkingTime shared = tasks.timeOf(modes.get(0));
    boolean pauseTogether = modes.stream().allMatch(mode -> tasks.timeOf(mode) == shared);
    List<SatModel.Demand> demands = new ArrayList<>();
    for (Resource.Downtime away : resource.awayUntil(lastEnd)) {
      long from = scope.inModel(away.from());
      long to = Math.min(lastEnd, scope.inModel(away.to()));
      for (Span span : (pauseTogether ? shared : WorkingTime.ALWAYS).spans(from, to)) {
        TooLargeException.requireRoom(sat, 1);
        demands.add(
            new SatModel.Demand(
                between(Linear.of(span.start()), Linear.of(span.end())), away.amount()));
      }
    }
    for (int mode : modes) {
      long amount =
          Arrays.stream(instance.demands[mode])
              .filter(it -> it.resource() == index)
              .mapToLong(Mode.Demand::amount)
              .sum();
      (pauseTogether ? List.of(intervalOf(mode)) : tasks.pieces(mode))
          .forEach(piece -> demands.add(new SatModel.Demand(piece, amount)));
    }
    if (demands.stream().mapToDouble(it -> (double) it.amount()).sum()
        > (double) resource.capacity()) {
      sat.share(resource.capacity(), demands);
    }
  }

  /**
   * A material is a resource with all that can ever come as its capacity. What is consumed is held
   * for good, and what is produced or delivered is held until it comes.
   */
  private void addMaterial(int index, List<Integer> modes) {
    Material material = instance.model.materials().get(index);
    Linear outset = Linear.of(0);
    Linear never = Linear.of(lastEnd + 1);
    List<SatModel.Demand> held = new ArrayList<>();
    List<Linear> balance = new ArrayList<>(List.of(Linear.of(material.supply())));
    long capacity = material.supply();
    for (Material.Arrival arrival : material.arrivals()) {
      held.add(
          new SatModel.Demand(
              between(outset, Linear.of(Math.min(lastEnd + 1, arrival.time()))), arrival.amount()));
    }
    for (int mode : modes) {
      Mode.Use use = instance.useOf(mode, index);
      int task = instance.taskOf[mode];
      balance.add(tasks.isTaken(mode).times(use.net()));
      capacity += use.produced();
      held.add(
          new SatModel.Demand(
              between(tasks.moment(task, false), never, tasks.ifTaken(mode)), use.consumed()));
      if (use.produced() > 0) {
        held.add(
            new SatModel.Demand(
                between(outset, tasks.moment(task, true), tasks.ifTaken(mode)), use.produced()));
        for (Variable taken : tasks.ifTaken(mode)) {
          held.add(new SatModel.Demand(between(outset, never, taken.not()), use.produced()));
        }
      }
    }
    sat.keepBelow(outset, Linear.sum(balance));
    if (capacity > material.stock()) {
      sat.share(capacity, held);
    }
  }

  private void keepWorkBetween(
      WorkingTime time, Linear from, long work, Linear to, Variable... onlyIf) {
    sat.keepBelow(tasks.workBefore(time, from).plus(work), tasks.workBefore(time, to), onlyIf);
  }

  private Interval between(Linear from, Linear to, Variable... onlyIf) {
    return sat.interval(from, to.minus(from), to, onlyIf);
  }

  private Interval intervalOf(int mode) {
    return Objects.requireNonNull(tasks.intervals.get(mode));
  }

  private Map<Integer, List<Integer>> modesBy(IntFunction<IntStream> keys) {
    Map<Integer, List<Integer>> modes = new TreeMap<>();
    tasks
        .intervals
        .keySet()
        .forEach(
            mode ->
                keys.apply(mode)
                    .forEach(
                        key -> modes.computeIfAbsent(key, unused -> new ArrayList<>()).add(mode)));
    return modes;
  }

  private void requireSmallNumbers() {
    if (CpSatEngine.amountsOf(instance) * (lastEnd + 1.0) > SatModel.LARGEST_SUM) {
      throw new TooLargeException();
    }
  }
}
