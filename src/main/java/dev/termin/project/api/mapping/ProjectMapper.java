package dev.termin.project.api.mapping;

import static dev.termin.project.api.mapping.MappedProject.TASKS;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.planning.mapping.CalendarMapper;
import dev.termin.planning.mapping.GoalMapper;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.ProgressMapper;
import dev.termin.planning.mapping.SupplyMapper;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.planning.request.Needs;
import dev.termin.project.api.request.ProjectLink;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.scheduling.model.Goal;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Objective;
import dev.termin.scheduling.model.Task;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a request and builds its model. It goes on past a fault, so as to find them all. */
public final class ProjectMapper {
  private final ProjectRequest request;
  private final Faults faults;
  private final Remarks warnings = new Remarks();
  private final List<ProjectTask> given;
  private final IdTable taskIds;
  private final CalendarMapper calendars;
  private final ProjectTimes times;
  private final TimingMapper timing;
  private final SupplyMapper supplies;
  private final List<Link> links = new ArrayList<>();

  /** Where the request states each link. */
  private final List<Pointer> linkPlaces = new ArrayList<>();

  private ProjectMapper(
      ProjectRequest request,
      RequestClock clock,
      Consumer<RequestTimes.Visitor> furtherTimes,
      Faults faults) {
    this.request = request;
    this.faults = faults;
    given = faults.nonEmpty(request.tasks(), TASKS);
    taskIds = new IdTable("task", TASKS, faults);
    calendars =
        new CalendarMapper(request, given.stream().map(ProjectTask::calendar), clock, faults);
    times = new ProjectTimes(request, calendars.inUse(), clock, furtherTimes, faults);
    timing = new TimingMapper(clock, times.all(), faults);
    List<Needs> needs =
        given.stream()
            .flatMap(
                task -> Stream.<Needs>concat(Stream.of(task), Lists.orEmpty(task.modes()).stream()))
            .toList();
    supplies = new SupplyMapper(request, needs, timing, calendars, faults, warnings);
  }

  /** The model. Throws if there are faults. */
  public static MappedProject map(ProjectRequest request, Faults faults) {
    return new ProjectMapper(
            request, RequestClock.of(request.timeline(), faults), visitor -> {}, faults)
        .build(ids -> {});
  }

  /** The model for a schedule that was sent along, whose faults are thrown with the request's. */
  public static MappedProject map(
      ProjectRequest request, RequestClock clock, GivenSchedule schedule, Faults faults) {
    return new ProjectMapper(request, clock, schedule::visitTimes, faults)
        .build(schedule::findTasks);
  }

  private MappedProject build(Consumer<IdTable> taskReferences) {
    ProgressMapper progress = new ProgressMapper(request, timing, faults, warnings);
    TaskMapper mapper =
        new TaskMapper(times, timing, progress, supplies, calendars, faults, warnings);
    List<Task> tasks = new ArrayList<>();
    given.forEach(task -> tasks.add(mapper.map(task, tasks.size(), taskIds.add(task.id()))));
    IntStream.range(0, given.size()).forEach(this::addPredecessors);
    int firstLink = links.size();
    Lists.each(request.links(), MappedProject.LINKS, this::addLink);
    Goal goal = GoalMapper.map(request, tasks, Objective.MAKESPAN, timing, faults, warnings);
    Model model =
        Model.ofProject(times.grid(), goal, supplies.resources, supplies.materials, tasks, links)
            .with(progress.progress());
    checkForCycle(model);
    calendars.checkCombinations(model);
    taskReferences.accept(taskIds);
    faults.throwIfAny();
    calendars.warnOfUnused(warnings);
    return new MappedProject(
        model,
        given,
        firstLink,
        times,
        supplies.supplies(),
        Stream.concat(warnings.toList().stream(), times.warnings().stream()).toList());
  }

  private void addPredecessors(int task) {
    Lists.each(
        given.get(task).predecessors(),
        TASKS.at(task).at("predecessors"),
        (id, at) -> {
          int before = taskIds.find(id, at);
          if (before != IdTable.UNKNOWN) {
            links.add(Link.precedence(before, task, 0));
            linkPlaces.add(at);
          }
        });
  }

  private void addLink(ProjectLink link, Pointer at) {
    int before = taskIds.find(link.before(), at.at("before"));
    int after = taskIds.find(link.after(), at.at("after"));
    RequestTimes.Kind kind = ProjectTimes.kindOfLag(link);
    Link mapped =
        timing.linkOf(
            before,
            after,
            link,
            kind,
            kind == RequestTimes.Kind.LAG ? WorkingTime.ALWAYS : times.working(),
            at);
    if (before != IdTable.UNKNOWN && after != IdTable.UNKNOWN) {
      links.add(mapped);
      linkPlaces.add(at);
    }
  }

  private void checkForCycle(Model model) {
    List<Integer> cycle = model.precedenceGraph().findCycle();
    if (!cycle.isEmpty()) {
      int closing =
          IntStream.range(0, links.size())
              .filter(
                  index ->
                      links.get(index).isOrdering()
                          && links.get(index).after() == cycle.get(0)
                          && links.get(index).before() == cycle.get(cycle.size() - 1))
              .findFirst()
              .orElseThrow();
      faults.cycle(
          linkPlaces.get(closing), cycle, task -> UserText.quoted(model.tasks().get(task).id()));
    }
  }
}
