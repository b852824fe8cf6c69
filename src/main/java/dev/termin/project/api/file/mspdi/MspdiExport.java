package dev.termin.project.api.file.mspdi;

import dev.termin.files.xml.XmlFiles;
import dev.termin.files.xml.XmlNode;
import dev.termin.project.api.mapping.MappedProject;
import dev.termin.project.api.request.ProjectTask;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.DueOn;
import dev.termin.scheduling.model.Fact;
import dev.termin.scheduling.model.Link;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Resource;
import dev.termin.scheduling.model.Target;
import dev.termin.scheduling.model.Task;
import dev.termin.web.result.ResultForm;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a schedule as MS Project's XML. Its tasks are scheduled manually, since MS Project would
 * otherwise undo the waits for resources. Elements are in the order of the format's schema.
 */
public final class MspdiExport {
  private static final int TEXT_1 = 188_743_731;
  private static final int FIXED_DURATION = 1;
  private static final int WORKER = 1;

  private final MappedProject project;
  private final Model model;
  private final Execution work;
  private final ExportClock clock;
  private final boolean hasDates;
  private final XmlNode root = XmlNode.of("Project");
  private final CalendarExport calendars;
  private final Map<Integer, List<Link>> linksTo;

  private MspdiExport(MappedProject project, Execution work, LocalDate today) {
    this.project = project;
    this.work = work;
    model = project.model();
    clock = ExportClock.of(project, today);
    hasDates = clock instanceof ExportClock.Dated;
    linksTo = model.links().stream().collect(Collectors.groupingBy(Link::after));
    root.with("SaveVersion", 14)
        .with("Title", "Project schedule")
        .with("ScheduleFromStart", 1)
        .with("StartDate", Mspdi.text(clock.start(0)))
        .with("FinishDate", Mspdi.text(clock.end(work.makespan())))
        .with("CalendarUID", 1)
        .with(
            "StatusDate",
            model.progress().now() > 0 ? Mspdi.text(clock.start(model.progress().now())) : null);
    root.add("ExtendedAttributes")
        .add("ExtendedAttribute")
        .with("FieldID", TEXT_1)
        .with("FieldName", "Text1")
        .with("Alias", Mspdi.ID_ALIAS);
    calendars = new CalendarExport(root.add("Calendars"), clock, work.makespan());
    calendars.of(project.times().working(), "Standard");
  }

  /** Without a timeline, the project begins on the Monday after today. */
  public static byte[] write(
      MappedProject project, Execution work, IntPredicate critical, LocalDate today) {
    MspdiExport export = new MspdiExport(project, work, today);
    export.addTasks(critical);
    export.addResources();
    export.addAssignments();
    return XmlFiles.write(export.root, ResultForm.MSPDI_NAMESPACE);
  }

  private void addTasks(IntPredicate critical) {
    XmlNode list = root.add("Tasks");
    list.add("Task")
        .with("UID", 0)
        .with("ID", 0)
        .with("Name", "Project schedule")
        .with("OutlineLevel", 0)
        .with("Summary", 1)
        .with("Notes", notes());
    work.tasks().forEach(task -> addTask(list.add("Task"), task, critical.test(task)));
  }

  private void addTask(XmlNode element, int index, boolean critical) {
    Task task = model.tasks().get(index);
    ProjectTask given = project.tasks().get(index);
    boolean elapsed = hasDates && Boolean.TRUE.equals(given.elapsed());
    String duration = Mspdi.text(clock.length(work.duration(index)));
    element
        .with("UID", index + 1)
        .with("ID", index + 1)
        .with("Name", Objects.requireNonNullElse(given.name(), task.id()))
        .with("Active", 1)
        .with("Manual", 1)
        .with("Type", FIXED_DURATION)
        .with("OutlineLevel", 1)
        .with("Start", startOf(index))
        .with("Finish", endOf(index))
        .with("Duration", duration)
        .with("ManualStart", startOf(index))
        .with("ManualFinish", endOf(index))
        .with("ManualDuration", duration)
        .with("DurationFormat", Mspdi.format(!hasDates, elapsed))
        .with("Milestone", work.duration(index) == 0 ? 1 : 0)
        .with("Summary", 0)
        .with("Critical", critical ? 1 : 0);
    addProgress(element, index);
    addLimits(
        element,
        index,
        elapsed
            ? -1
            : calendars.of(
                task.calendar(), Objects.requireNonNullElse(given.calendar(), "Standard")));
    // MS Project takes one link between two tasks.
    Set<Integer> linked = new HashSet<>();
    linksTo.getOrDefault(index, List.of()).stream()
        .sorted(Comparator.comparingLong(link -> -link.lag()))
        .filter(link -> linked.add(link.before()))
        .forEach(link -> addLink(element, link));
    element.add("ExtendedAttribute").with("FieldID", TEXT_1).with("Value", task.id());
  }

  private void addProgress(XmlNode element, int task) {
    Fact fact = model.progress().facts().get(task);
    long left =
        fact == null
            ? work.duration(task)
            : fact.isDone()
                ? 0
                : work.openTime(task)
                    .workBetween(
                        Math.max(model.progress().now(), work.start(task)), work.end(task));
    if (fact != null) {
      element
          .with(
              "PercentComplete",
              fact.isDone()
                  ? 100
                  : Math.max(
                      0,
                      Math.min(
                          99, Math.round(100 - 100.0 * left / Math.max(1, work.duration(task))))))
          .with("ActualStart", startOf(task))
          .with("ActualFinish", fact.isDone() ? endOf(task) : null);
    }
    element.with("RemainingDuration", Mspdi.text(clock.length(left)));
  }

  /** A task has one constraint: its pin, or else its release, or else its deadline. */
  private void addLimits(XmlNode element, int index, int calendar) {
    Task task = model.tasks().get(index);
    Target target = task.target();
    String deadline =
        task.limits().hasDeadline() ? Mspdi.text(clock.end(task.limits().deadline())) : null;
    String constraint = "As Soon As Possible";
    String date = null;
    if (Boolean.TRUE.equals(project.tasks().get(index).pinned())) {
      constraint = "Must Start On";
      date = startOf(index);
    } else if (task.limits().release() > 0) {
      constraint = "Start No Earlier Than";
      date = Mspdi.text(clock.start(task.limits().release()));
    } else if (deadline != null) {
      constraint = "Finish No Later Than";
      date = deadline;
      deadline = null;
    }
    element
        .with("ConstraintType", Mspdi.CONSTRAINTS.indexOf(constraint))
        .with("CalendarUID", calendar)
        .with("ConstraintDate", date)
        .with(
            "Deadline",
            target == null || target.dueOn() == DueOn.START
                ? deadline
                : Mspdi.text(clock.end(target.due())));
  }

  private void addLink(XmlNode task, Link link) {
    boolean elapsed =
        link.lag() != 0
            && link.calendar().hasNoBreaks()
            && !project.times().working().hasNoBreaks();
    task.add("PredecessorLink")
        .with("PredecessorUID", link.before() + 1)
        .with("Type", Mspdi.LINK_TYPES.indexOf(link.type()))
        .with("CrossProject", 0)
        .with(
            "LinkLag",
            Math.round(clock.length(link.lag()).toSeconds() / 3_600.0 * Mspdi.LAGS_PER_HOUR))
        .with("LagFormat", Mspdi.format(!hasDates, elapsed));
  }

  private void addResources() {
    XmlNode list = root.add("Resources");
    for (int index = 0; index < model.resources().size(); index++) {
      Resource resource = model.resources().get(index);
      list.add("Resource")
          .with("UID", index + 1)
          .with("ID", index + 1)
          .with("Name", resource.id())
          .with("Type", WORKER)
          .with("MaxUnits", units(resource.peakUntil(work.makespan())))
          .with("CalendarUID", calendars.ofResource(work.resourceTime(index), resource.id()));
    }
  }

  private void addAssignments() {
    XmlNode list = root.add("Assignments");
    for (int task : work.tasks().toArray()) {
      for (Mode.Demand demand : work.mode(task).demands()) {
        double seconds =
            clock.length(work.duration(task)).toSeconds()
                * project.supplies().amounts().time(demand.amount());
        list.add("Assignment")
            .with("UID", list.children().size())
            .with("TaskUID", task + 1)
            .with("ResourceUID", demand.resource() + 1)
            .with("Finish", endOf(task))
            .with("Start", startOf(task))
            .with("Units", units(demand.amount()))
            .with("Work", Mspdi.text(Duration.ofSeconds(Math.round(seconds))));
      }
    }
  }

  /** What was assumed, and the rules of this project for which the format has no place. */
  private @Nullable String notes() {
    Map<String, Boolean> rules =
        new TreeMap<>(
            Map.of(
                "materials", !model.materials().isEmpty(),
                "modes that were not chosen",
                    model.tasks().stream().anyMatch(task -> task.modes().size() > 1),
                "bans on pausing", model.tasks().stream().anyMatch(task -> !task.pausable()),
                "longest lags", model.links().stream().anyMatch(Link::hasMaxLag),
                "second links between two tasks",
                    linksTo.values().stream()
                        .anyMatch(
                            links ->
                                links.stream().map(Link::before).distinct().count() < links.size()),
                "resources' downtime",
                    model.resources().stream().anyMatch(resource -> !resource.downtime().isEmpty()),
                "capacities by shift",
                    model.resources().stream().anyMatch(Resource::variesByShift)));
    rules.values().removeIf(has -> !has);
    String notes =
        (hasDates
                ? ""
                : "The request has no dates, so each unit of its time is shown as a working day. ")
            + (rules.isEmpty()
                ? ""
                : "The schedule keeps rules that this file lacks: "
                    + String.join(", ", rules.keySet())
                    + ".");
    return notes.isEmpty() ? null : notes.strip();
  }

  private String startOf(int task) {
    return Mspdi.text(clock.start(work.start(task)));
  }

  private String endOf(int task) {
    return work.end(task) == work.start(task)
        ? startOf(task)
        : Mspdi.text(clock.end(work.end(task)));
  }

  private String units(long amount) {
    return BigDecimal.valueOf(project.supplies().amounts().time(amount))
        .stripTrailingZeros()
        .toPlainString();
  }
}
