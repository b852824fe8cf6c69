package dev.termin.scheduling.progress;

import dev.termin.core.Sorting;
import dev.termin.core.Span;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.check.BegunWork;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Limits;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Machine;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Order;
import dev.termin.scheduling.model.Plan;
import dev.termin.scheduling.model.Progress;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is left to decide of a model with {@link Progress}, as a model without.
 *
 * <p>Tasks keep their indices. Work that has begun becomes a pinned <em>stand-in</em> that holds
 * nothing, and has the same end and the same costs. What it still occupies becomes downtime, and
 * its family is the one that its machine is set up for. Frozen work is not pinned yet, and limits
 * that the facts have made impossible still stand: both are for {@link Concessions}.
 */
public final class RemainingWork {
  private static final Constraint NOW = new Constraint(Constraint.Kind.NOW, 0);

  private final Model stated;
  private final Progress progress;
  private final Execution today;

  /** By begun task. */
  private final Map<Integer, Span> standIns = new HashMap<>();

  private final RemainingLinks links;
  private final Model model;

  public RemainingWork(Model stated) {
    this.stated = stated;
    progress = stated.progress();
    Schedule planned = stated.plannedSchedule();
    long[] starts = planned.starts();
    Arrays.setAll(starts, task -> progress.hasBegun(task) ? starts[task] : Schedule.UNSCHEDULED);
    today = new Execution(stated, new Schedule(starts, planned.modes()));
    Set<Integer> streaming =
        stated.links().stream()
            .filter(link -> link.transfer() != null)
            .map(Link::before)
            .collect(Collectors.toSet());
    today.tasks().forEach(task -> standIns.put(task, spanOf(task, streaming.contains(task))));
    links = new RemainingLinks(today, standIns);
    model =
        new Model(
            stated.grid(),
            stated.goal(),
            machines(),
            BegunWork.resourcesLeft(today),
            materials(),
            stated.orders().stream().map(order -> order.with(Limits.NONE)).toList(),
            IntStream.range(0, starts.length)
                .mapToObj(task -> progress.hasBegun(task) ? standIn(task) : open(task))
                .toList(),
            links.all);
  }

  /** A valid schedule of a stated model, as one of the work that remains. It may lack tasks. */
  public record Restated(Model model, Schedule schedule) {
    /** Limits that the schedule has given up are loosened. */
    public static Restated of(Model stated, Schedule schedule) {
      if (stated.progress().isNone()) {
        return new Restated(stated, schedule);
      }
      RemainingWork remaining = new RemainingWork(stated);
      Schedule restated = remaining.fromStated(schedule);
      return new Restated(new Concessions(remaining).madeBy(restated), restated);
    }
  }

  public Model model() {
    return model;
  }

  Progress progress() {
    return progress;
  }

  public Schedule fromStated(Schedule schedule) {
    long[] starts = schedule.starts();
    int[] modes = schedule.modes();
    standIns.forEach(
        (task, span) -> {
          starts[task] = span.start();
          modes[task] = 0;
        });
    return new Schedule(starts, modes);
  }

  public Schedule toStated(Schedule schedule) {
    long[] starts = schedule.starts();
    int[] modes = schedule.modes();
    for (int task : standIns.keySet()) {
      starts[task] = today.start(task);
      modes[task] = today.schedule().mode(task);
    }
    return new Schedule(starts, modes);
  }

  /** The stated constraint that one of the remaining model comes from. */
  public Constraint toStated(Constraint constraint) {
    if (comesFromAFact(constraint)) {
      return NOW;
    }
    int index = constraint.index();
    return switch (constraint.kind()) {
      case LINK, WAIT, MAX_LAG -> new Constraint(constraint.kind(), links.origins.get(index));
      case TASK_RELEASE ->
          stated.releaseOf(index) < progress.now()
              ? NOW
              : stated.tasks().get(index).limits().release()
                      == model.tasks().get(index).limits().release()
                  ? constraint
                  : ofOrder(Constraint.Kind.ORDER_RELEASE, index);
      case TASK_DEADLINE ->
          stated.tasks().get(index).limits().deadline() == stated.deadlineOf(index)
              ? constraint
              : ofOrder(Constraint.Kind.ORDER_DEADLINE, index);
      case PIN ->
          stated.tasks().get(index).pin() == null
              ? new Constraint(Constraint.Kind.FROZEN, index)
              : constraint;
      default -> constraint;
    };
  }

  /** Whether the remaining model has the constraint only because of work that has begun. */
  public boolean comesFromAFact(Constraint constraint) {
    int index = constraint.index();
    return switch (constraint.kind()) {
      case PIN -> progress.hasBegun(index);
      case LINK, WAIT, MAX_LAG -> progress.hasBegun(links.all.get(index).before());
      case MACHINE_DOWNTIME -> constraint.item() >= stated.machines().get(index).downtime().size();
      case RESOURCE_DOWNTIME ->
          constraint.item() >= stated.resources().get(index).downtime().size();
      default -> false;
    };
  }

  private Constraint ofOrder(Constraint.Kind kind, int task) {
    int order = stated.tasks().get(task).order();
    return stated.machines().isEmpty()
            || (kind == Constraint.Kind.ORDER_RELEASE
                && stated.orders().get(order).limits().release() < progress.now())
        ? NOW
        : new Constraint(kind, order);
  }

  /** A milestone suits more engines, but flow time and batches count from a start. */
  private Span spanOf(int task, boolean streams) {
    long end = Math.max(0, today.end(task));
    boolean keepsStart = streams || orderOf(task).flowRate() > 0;
    return new Span(keepsStart ? Math.max(0, today.start(task)) : end, end);
  }

  private Order orderOf(int task) {
    return stated.orders().get(stated.tasks().get(task).order());
  }

  private Task open(int index) {
    Task task = stated.tasks().get(index);
    long release =
        Math.max(
            progress.now(), Math.max(task.limits().release(), orderOf(index).limits().release()));
    return task.with(new Limits(release, stated.deadlineOf(index)), task.target(), task.plan());
  }

  private Task standIn(int index) {
    Task task = stated.tasks().get(index);
    Span span = Objects.requireNonNull(standIns.get(index));
    long duration = span.end() - span.start();
    Order order = orderOf(index);
    double flowBefore =
        order.flowRate() > 0 && today.firstOf(order) == index ? flowBeforeZero(order) : 0;
    Mode mode =
        new Mode(
            "",
            duration == 0 ? today.machine(index) : Mode.NO_MACHINE,
            duration,
            List.of(),
            List.of(),
            today.mode(index).cost() + flowBefore);
    return new Task(
        task.id(),
        task.order(),
        List.of(mode),
        WorkingTime.ALWAYS,
        task.family(),
        true,
        Limits.NONE,
        targetOf(index, span),
        new Plan(span.start(), 0, true));
  }

  private double flowBeforeZero(Order order) {
    long until = progress.hasBegun(order.last()) ? Math.min(0, today.end(order.last())) : 0;
    return order.flowRate()
        * stated.grid().time(Math.max(0, until - today.start(today.firstOf(order))));
  }

  /** Shifted so that the stand-in is just as early or late as the work. */
  private @Nullable Target targetOf(int task, Span standIn) {
    Target target = stated.tasks().get(task).target();
    if (target == null) {
      return null;
    }
    long shift =
        target.dueOn() == DueOn.START
            ? standIn.start() - today.start(task)
            : standIn.end() - today.end(task);
    return new Target(
        target.dueFrom() + shift,
        target.due() + shift,
        target.dueOn(),
        target.earliness(),
        target.tardiness(),
        target.baseCost());
  }

  private List<Machine> machines() {
    int[] last = new int[stated.machines().size()];
    Arrays.fill(last, Execution.NOTHING);
    for (int task : Sorting.ascending(today.schedule().starts())) {
      if (today.occupiesMachine(task)) {
        int before = last[today.machine(task)];
        last[today.machine(task)] =
            before == Execution.NOTHING || today.end(task) > today.end(before) ? task : before;
      }
    }
    long[] setupsFrom = BegunWork.setupsFrom(today);
    return IntStream.range(0, last.length)
        .mapToObj(it -> machine(it, last[it], setupsFrom[it]))
        .toList();
  }

  private Machine machine(int index, int last, long setupsFrom) {
    Machine machine = stated.machines().get(index);
    boolean isUsed = last != Execution.NOTHING;
    long free = Math.max(setupsFrom, isUsed ? today.end(last) : 0);
    List<Span> downtime = new ArrayList<>(machine.downtime());
    if (free > (machine.setups().isEmpty() ? progress.now() : 0)) {
      downtime.add(new Span(0, free));
    }
    return new Machine(
        machine.id(),
        machine.sequence().stream().filter(task -> !progress.hasBegun(task)).toList(),
        machine.calendar(),
        downtime,
        isUsed ? machine.setups().after(stated.tasks().get(last).family()) : machine.setups(),
        machine.setupRate(),
        machine.unit());
  }

  private List<Material> materials() {
    List<Material> materials = new ArrayList<>();
    for (NavigableMap<Long, Long> changes : BegunWork.stockChanges(today)) {
      materials.add(
          new Material(
              stated.materials().get(materials.size()).id(),
              changes.headMap(progress.now(), true).values().stream().mapToLong(it -> it).sum(),
              changes.tailMap(progress.now(), false).entrySet().stream()
                  .map(it -> new Material.Arrival(it.getKey(), it.getValue()))
                  .toList()));
    }
    return materials;
  }
}
