package dev.termin.project.api.mapping;

import static dev.termin.project.api.mapping.MappedProject.RESOURCES;

import dev.termin.core.Span;
import dev.termin.core.TimeGrid;
import dev.termin.project.api.mapping.MappedProject.GivenDowntime;
import dev.termin.project.api.mapping.ProjectTimes.Given;
import dev.termin.project.api.request.ProjectResource;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.project.api.request.ResourceDowntime;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Resource;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request's resources and the demands on them, and turns their amounts into whole units.
 */
final class ResourceMapper {
  private static final double MAX_AMOUNT = 1e12;

  private final List<String> ids = new ArrayList<>();
  private final List<Long> capacities = new ArrayList<>();
  final List<GivenDowntime> downtime = new ArrayList<>();

  /** Its tick is the model's unit of a resource. */
  final TimeGrid amounts;

  private final List<ProjectResource> resources;
  private final ProjectTimes times;
  private final Faults faults;
  private final Remarks warnings;
  private final IdTable positions;

  ResourceMapper(
      List<ProjectResource> resources,
      List<ProjectTask> tasks,
      ProjectTimes times,
      Faults faults,
      Remarks warnings) {
    this.resources = resources;
    this.times = times;
    this.faults = faults;
    this.warnings = warnings;
    positions = new IdTable("resource", RESOURCES, faults);
    amounts = amountGrid(tasks);
    for (ProjectResource resource : resources) {
      int index = ids.size();
      ids.add(positions.add(resource.id()));
      capacities.add(
          amounts.roundDown(amount(resource.capacity(), RESOURCES.at(index).at("capacity"))));
      addDowntime(index, capacities.get(index));
    }
  }

  List<Mode.Demand> demands(ProjectTask given, Pointer at) {
    List<Mode.Demand> demands = new ArrayList<>();
    demandsOf(given)
        .forEach(
            (id, amount) -> {
              Pointer place = at.at("demands").at(id);
              int resource = positions.find(id, place);
              long units = amounts.roundUp(amount(amount, place));
              if (resource != IdTable.UNKNOWN && units > 0) {
                demands.add(new Mode.Demand(resource, units));
              }
            });
    return List.copyOf(demands);
  }

  /** The resources, once the request is known to have no faults. */
  List<Resource> build() {
    Map<Integer, List<Resource.Downtime>> away =
        downtime.stream()
            .collect(
                Collectors.groupingBy(
                    GivenDowntime::resource,
                    Collectors.mapping(this::inTicks, Collectors.toList())));
    return IntStream.range(0, ids.size())
        .mapToObj(
            it -> new Resource(ids.get(it), capacities.get(it), away.getOrDefault(it, List.of())))
        .toList();
  }

  private Resource.Downtime inTicks(GivenDowntime given) {
    Span span = times.all().covering(given.from(), given.to());
    long from = Math.max(0, span.start());
    long to = given.from() == given.to() ? from : Math.max(0, span.end());
    return new Resource.Downtime(from, to, given.amount());
  }

  private void addDowntime(int resource, long capacity) {
    List<ResourceDowntime> spans = ProjectTimes.downtimeOf(resources.get(resource));
    for (int i = 0; i < spans.size(); i++) {
      ResourceDowntime span = spans.get(i);
      Pointer at = RESOURCES.at(resource).at("downtime").at(i);
      long units =
          span.amount() == null
              ? capacity
              : Math.min(capacity, amounts.roundUp(amount(span.amount(), at.at("amount"))));
      Given from = times.from(span, at);
      Given to = times.to(span, at);
      if (from == null) {
        faults.missing(at.at("from"));
      }
      if (to == null) {
        faults.missing(at.at("to"));
      } else if (from != null && to.time() < from.time()) {
        faults.add(to.at(), "Must not be before 'from'.");
      } else if (from != null) {
        downtime.add(new GivenDowntime(at, resource, from.time(), to.time(), units));
      }
    }
  }

  private double amount(@Nullable Double given, Pointer at) {
    if (given == null) {
      faults.missing(at);
      return 0;
    }
    if (!faults.inRange(given, 0, MAX_AMOUNT, at)) {
      return 0;
    }
    if (!amounts.isExact(given)) {
      warnings.add(
          at,
          "Is rounded to a multiple of " + Decimals.text(amounts.time(1)) + ", to the safe side.");
    }
    return given;
  }

  /** Amounts become whole units just as times become ticks. */
  private TimeGrid amountGrid(List<ProjectTask> tasks) {
    double[] all =
        Stream.concat(
                resources.stream()
                    .flatMap(
                        resource ->
                            Stream.concat(
                                Stream.ofNullable(resource.capacity()),
                                ProjectTimes.downtimeOf(resource).stream()
                                    .map(ResourceDowntime::amount))),
                tasks.stream().flatMap(task -> demandsOf(task).values().stream()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .filter(amount -> amount >= 0 && amount <= MAX_AMOUNT)
            .toArray();
    return TimeGrid.fitting(all, null, Arrays.stream(all).max().orElse(0) * 1_000).orElseThrow();
  }

  private static Map<String, Double> demandsOf(ProjectTask task) {
    return Objects.requireNonNullElse(task.demands(), Map.of());
  }
}
