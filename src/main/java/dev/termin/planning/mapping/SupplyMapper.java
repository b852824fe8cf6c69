package dev.termin.planning.mapping;

import dev.termin.core.Span;
import dev.termin.planning.request.Needs;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.ResourceDowntime;
import dev.termin.planning.request.SharedResource;
import dev.termin.planning.request.StockedMaterial;
import dev.termin.scheduling.model.Constraint;
import dev.termin.scheduling.model.Material;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a request's resources and materials, and what its work needs of them. */
public final class SupplyMapper {
  private static final int MAX_AVAILABILITIES = 24;

  public final List<Resource> resources;
  public final List<Material> materials;

  private final TimingMapper timing;
  private final CalendarMapper calendars;
  private final Faults faults;
  private final Amounts amounts;
  private final Amounts quantities;
  private final IdTable resourceIds;
  private final IdTable materialIds;
  private final Map<Constraint, Pointer> origins = new HashMap<>();

  /**
   * Reads the resources and the materials.
   *
   * @param needs of all work, alternatives and modes
   */
  public SupplyMapper(
      PlanningRequest request,
      List<Needs> needs,
      TimingMapper timing,
      CalendarMapper calendars,
      Faults faults,
      Remarks warnings) {
    this.timing = timing;
    this.calendars = calendars;
    this.faults = faults;
    amounts =
        new Amounts(
            Stream.concat(
                Lists.orEmpty(request.resources()).stream().flatMap(SupplyMapper::amountsOf),
                needs.stream().flatMap(it -> valuesOf(it.demands()))),
            faults,
            warnings);
    quantities =
        new Amounts(
            Stream.concat(
                Lists.orEmpty(request.materials()).stream().flatMap(SupplyMapper::amountsOf),
                needs.stream()
                    .flatMap(
                        it -> Stream.concat(valuesOf(it.consumes()), valuesOf(it.produces())))),
            faults,
            warnings);
    resourceIds = new IdTable("resource", Supplies.RESOURCES, faults);
    materialIds = new IdTable("material", Supplies.MATERIALS, faults);
    resources = Lists.map(request.resources(), Supplies.RESOURCES, this::resource);
    materials = Lists.map(request.materials(), Supplies.MATERIALS, this::material);
  }

  /** Shows a visitor the times of a request's resources and materials. */
  public static void visitTimes(
      PlanningRequest request, RequestClock clock, RequestTimes.Visitor visitor) {
    Lists.each(
        request.resources(),
        Supplies.RESOURCES,
        (resource, at) -> {
          TimingMapper.visitPeriods(resource.downtime(), at.at("downtime"), clock, visitor);
          TimingMapper.visitPeriods(resource.leave(), at.at("leave"), clock, visitor);
        });
    Lists.each(
        request.materials(),
        Supplies.MATERIALS,
        (material, at) ->
            Lists.each(
                material.arrivals(),
                at.at("arrivals"),
                (arrival, item) ->
                    visitor.visitPoint(
                        clock,
                        RequestTimes.Kind.RELEASE,
                        arrival.time(),
                        arrival.timeAt(),
                        item,
                        "time")));
  }

  /** Whether it names any resource or material. */
  public static boolean hasAny(Needs needs) {
    return needs.demands() != null || needs.consumes() != null || needs.produces() != null;
  }

  public Supplies supplies() {
    return new Supplies(amounts.grid, quantities.grid, origins);
  }

  /** What a task needs in all its modes. */
  public Need of(Needs work, Pointer at) {
    return hasAny(work) ? read(Need.NOTHING, work, at, -1) : Need.NOTHING;
  }

  /** What a task needs in one mode, given what it needs in all. */
  public Need of(Need common, int task, Needs mode, Pointer at) {
    return hasAny(mode) ? read(common, mode, at, task) : common;
  }

  /** Amounts in the model's units. */
  public record Need(List<Mode.Demand> demands, List<Mode.Use> uses) {
    static final Need NOTHING = new Need(List.of(), List.of());
  }

  private Need read(Need common, Needs given, Pointer at, int task) {
    Map<Integer, Mode.Demand> demands = new LinkedHashMap<>();
    Map<Integer, Mode.Use> uses = new LinkedHashMap<>();
    common.demands.forEach(demand -> demands.put(demand.resource(), demand));
    common.uses.forEach(use -> uses.put(use.material(), use));
    each(
        given.demands(),
        at.at("demands"),
        resourceIds,
        amounts::need,
        (resource, units, place) -> {
          noteOrigin(new Constraint(Constraint.Kind.DEMAND, task, resource), place);
          demands.merge(
              resource,
              new Mode.Demand(resource, units),
              (old, more) -> new Mode.Demand(resource, old.amount() + units));
        });
    each(
        given.consumes(),
        at.at("consumes"),
        materialIds,
        quantities::need,
        (material, units, place) -> {
          noteOrigin(new Constraint(Constraint.Kind.CONSUMPTION, task, material), place);
          uses.merge(material, new Mode.Use(material, units, 0), SupplyMapper::sum);
        });
    each(
        given.produces(),
        at.at("produces"),
        materialIds,
        quantities::supply,
        (material, units, place) ->
            uses.merge(material, new Mode.Use(material, 0, units), SupplyMapper::sum));
    return new Need(List.copyOf(demands.values()), List.copyOf(uses.values()));
  }

  private void noteOrigin(Constraint constraint, Pointer place) {
    if (constraint.index() >= 0) {
      origins.putIfAbsent(constraint, place);
    }
  }

  private interface Entry {
    void accept(int index, long units, Pointer place);
  }

  private static void each(
      @Nullable Map<String, Double> given,
      Pointer map,
      IdTable ids,
      ToLongBiFunction<Double, Pointer> toUnits,
      Entry entry) {
    if (given != null) {
      given.forEach(
          (id, amount) -> {
            Pointer place = map.at(id);
            int index = ids.find(id, place);
            long units = toUnits.applyAsLong(amount, place);
            if (index != IdTable.UNKNOWN && units > 0) {
              entry.accept(index, units, place);
            }
          });
    }
  }

  private static Mode.Use sum(Mode.Use one, Mode.Use other) {
    return new Mode.Use(
        one.material(), one.consumed() + other.consumed(), one.produced() + other.produced());
  }

  private Resource resource(SharedResource given, Pointer at) {
    int index = resourceIds.size();
    String id = resourceIds.add(given.id());
    List<Resource.Shift> shifts;
    if (Lists.orEmpty(given.availability()).isEmpty()) {
      shifts = List.of(shift(given.calendar(), given.capacity(), at));
      if (given.capacity() == null) {
        origins.put(new Constraint(Constraint.Kind.CAPACITY, index), at);
      }
    } else {
      shifts = availability(given, at.at("availability"));
      origins.put(new Constraint(Constraint.Kind.CAPACITY, index), at.at("availability"));
      origins.put(new Constraint(Constraint.Kind.RESOURCE_CALENDAR, index), at.at("availability"));
    }
    long capacity = shifts.stream().mapToLong(Resource.Shift::amount).sum();
    return new Resource(
        id,
        capacity,
        Lists.map(
            given.downtime(), at.at("downtime"), (away, item) -> downtime(away, item, capacity)),
        shifts,
        Lists.map(given.leave(), at.at("leave"), timing::spanOf));
  }

  private List<Resource.Shift> availability(SharedResource given, Pointer at) {
    if (given.capacity() != null || given.calendar() != null) {
      faults.add(
          at,
          "Stands in place of capacity and calendar. Leave those out, and list the usual shift here too.");
    }
    if (Lists.orEmpty(given.availability()).size() > MAX_AVAILABILITIES) {
      faults.add(at, "Must have at most " + MAX_AVAILABILITIES + " items.");
    }
    return Lists.map(
        given.availability(), at, (shift, item) -> shift(shift.calendar(), shift.capacity(), item));
  }

  private Resource.Shift shift(
      @Nullable String calendar, @Nullable Double capacity, Pointer owner) {
    return new Resource.Shift(
        calendars.workingTime(calendar, owner, timing.times().grid()),
        amounts.supply(Objects.requireNonNullElse(capacity, 1.0), owner.at("capacity")));
  }

  private Resource.Downtime downtime(ResourceDowntime given, Pointer at, long capacity) {
    long units =
        given.amount() == null
            ? capacity
            : Math.min(capacity, amounts.need(given.amount(), at.at("amount")));
    Span span = timing.spanOf(given, at);
    return new Resource.Downtime(Math.max(0, span.start()), Math.max(0, span.end()), units);
  }

  private Material material(StockedMaterial given, Pointer at) {
    if (given.stock() == null) {
      origins.put(new Constraint(Constraint.Kind.STOCK, materialIds.size()), at);
    }
    return new Material(
        materialIds.add(given.id()),
        quantities.supply(Objects.requireNonNullElse(given.stock(), 0.0), at.at("stock")),
        Lists.map(given.arrivals(), at.at("arrivals"), this::arrival));
  }

  private Material.Arrival arrival(StockedMaterial.MaterialArrival given, Pointer at) {
    Double time = timing.clock().time(given.time(), given.timeAt(), at, "time");
    if (time == null) {
      faults.missing(at.at("time"));
    }
    return new Material.Arrival(
        timing.ticks(RequestTimes.Kind.RELEASE, time),
        quantities.supply(given.amount(), at.at("amount")));
  }

  private static Stream<@Nullable Double> amountsOf(SharedResource resource) {
    List<@Nullable Double> all = new ArrayList<>();
    all.add(Objects.requireNonNullElse(resource.capacity(), 1.0));
    Lists.orEmpty(resource.availability()).forEach(shift -> all.add(shift.capacity()));
    Lists.orEmpty(resource.downtime()).forEach(away -> all.add(away.amount()));
    return all.stream();
  }

  private static Stream<@Nullable Double> amountsOf(StockedMaterial material) {
    List<@Nullable Double> all = new ArrayList<>();
    all.add(material.stock());
    Lists.orEmpty(material.arrivals()).forEach(arrival -> all.add(arrival.amount()));
    return all.stream();
  }

  private static Stream<Double> valuesOf(@Nullable Map<String, Double> amounts) {
    return amounts == null ? Stream.empty() : amounts.values().stream();
  }
}
