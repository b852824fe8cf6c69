package dev.termin.project.api.file.mspdi;

import dev.termin.files.xml.XmlNode;
import dev.termin.scheduling.model.Link;
import dev.termin.web.error.Decimals;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tasks into MS Project's own table, and their links with a type or a lag into a sheet.
 */
final class TaskImport {
  private final ImportedSheet tasks =
      new ImportedSheet(
          "Tasks",
          "ID",
          "Name",
          "OutlineLevel",
          "Active",
          "Duration",
          "Elapsed",
          "Calendar",
          "PredecessorLink",
          "Assignments",
          "Start",
          "ConstraintType",
          "ConstraintDate",
          "Deadline",
          "ActualStart",
          "ActualFinish",
          "RemainingDuration");
  private final ImportedSheet links =
      new ImportedSheet("Links", "before", "after", "type", "lag", "elapsed");
  private final Map<String, String> ids = new HashMap<>();
  private final CalendarImport calendars;
  private final ResourceImport resources;
  private final Consumer<String> warn;

  TaskImport(
      XmlNode project, CalendarImport calendars, ResourceImport resources, Consumer<String> warn) {
    this.calendars = calendars;
    this.resources = resources;
    this.warn = warn;
    String idField =
        project
            .all("ExtendedAttributes", "ExtendedAttribute")
            .filter(it -> it.text("Alias").equals(Mspdi.ID_ALIAS))
            .map(it -> it.text("FieldID"))
            .findFirst()
            .orElse(null);
    List<XmlNode> elements = tasksOf(project);
    Set<String> taken = new HashSet<>();
    for (XmlNode task : elements) {
      String id =
          Stream.concat(
                  task.all("ExtendedAttribute")
                      .filter(it -> it.text("FieldID").equals(idField))
                      .map(it -> it.text("Value")),
                  Stream.of(task.text("ID"), task.text("UID"), "UID " + task.text("UID")))
              .filter(it -> !it.isEmpty() && !taken.contains(it))
              .findFirst()
              .orElse("");
      taken.add(id);
      if (ids.put(task.text("UID"), id) != null) {
        throw task.fault("UID", "is that of an earlier task too.");
      }
    }
    elements.forEach(this::add);
  }

  /** Without empty rows, other projects' tasks and the summary of the whole project. */
  static List<XmlNode> tasksOf(XmlNode project) {
    return project
        .all("Tasks", "Task")
        .filter(
            task ->
                !Mspdi.isSet(task, "IsNull")
                    && !Mspdi.isSet(task, "ExternalTask")
                    && !(task.text("OutlineLevel").equals("0")
                        && (task.text("UID").equals("0") || Mspdi.isSet(task, "Summary")))
                    && !(task.text("Name").isEmpty() && task.text("Duration").isEmpty()))
        .toList();
  }

  ImportedSheet tasks() {
    return tasks;
  }

  ImportedSheet links() {
    return links;
  }

  private void add(XmlNode task) {
    String id = Objects.requireNonNull(ids.get(task.text("UID")));
    List<ResourceImport.Assignment> assigned = resources.of(task);
    boolean elapsed = Mspdi.isElapsed(task, "DurationFormat");
    Double hours = Mspdi.hours(task, "Duration");
    if ((elapsed || Mspdi.isSet(task, "IgnoreResourceCalendar"))
        && assigned.stream().anyMatch(it -> !it.calendar().plan().hasNoBreaks())) {
      warn.accept(
          "Line %d: The task pauses while its resources are away, which it does not in MS Project."
              .formatted(task.line()));
    }
    if (Mspdi.isSet(task, "Manual") && !Mspdi.isSet(task, "Summary")) {
      warn.accept(
          "Manually scheduled tasks may move like the others. To hold one, give it the constraint Must Start On.");
    }
    LocalDateTime begun = Mspdi.date(task, "ActualStart");
    tasks.add(
        task,
        id,
        task.text("Name"),
        Mspdi.number(task, "OutlineLevel", 1),
        !Mspdi.isCleared(task, "Active"),
        hours == null && Mspdi.isSet(task, "Milestone") ? Double.valueOf(0) : hours,
        elapsed ? true : null,
        elapsed ? null : calendarOf(task, assigned),
        predecessorsOf(task, id),
        assigned.stream()
            .map(it -> it.resource() + ": " + BigDecimal.valueOf(it.units()).toPlainString())
            .collect(Collectors.joining("; ")),
        begun == null ? Mspdi.date(task, "Start") : null,
        Mspdi.decoded(task, "ConstraintType", Mspdi.CONSTRAINTS, 0),
        Mspdi.date(task, "ConstraintDate"),
        Mspdi.date(task, "Deadline"),
        begun,
        Mspdi.date(task, "ActualFinish"),
        Mspdi.hours(task, "RemainingDuration"));
  }

  /**
   * In MS Project a task without a calendar follows its resources, even outside the project's
   * hours.
   */
  private @Nullable String calendarOf(XmlNode task, List<ResourceImport.Assignment> assigned) {
    CalendarImport.Named ofProject = calendars.ofProject();
    CalendarImport.Named calendar =
        calendars
            .find(task.text("CalendarUID"))
            .orElseGet(
                () ->
                    assigned.isEmpty()
                            || assigned.stream()
                                .anyMatch(it -> it.calendar().id().equals(ofProject.id()))
                        ? ofProject
                        : assigned.get(0).calendar());
    return calendar.id().equals(ofProject.id()) ? null : calendars.use(calendar);
  }

  /** The plain ones, as one cell. The others go to the sheet. */
  private String predecessorsOf(XmlNode task, String id) {
    List<String> plain = new ArrayList<>();
    for (XmlNode link : task.all("PredecessorLink").toList()) {
      String before =
          Mspdi.isSet(link, "CrossProject") ? null : ids.get(link.text("PredecessorUID"));
      Link.Type type = Mspdi.decoded(link, "Type", Mspdi.LINK_TYPES, 1);
      double lag = Mspdi.number(link, "LinkLag", 0);
      if (before == null) {
        warn.accept(
            "Line %d: The predecessor is no task of this file, so the task does not wait for it."
                .formatted(link.line()));
      } else if (type == Link.Type.FINISH_START && lag == 0 && before.matches("[^|\\r\\n]+")) {
        plain.add(before);
      } else {
        Object length =
            Mspdi.isPercentage(link, "LagFormat")
                ? Decimals.text(lag) + "%"
                : lag / Mspdi.LAGS_PER_HOUR;
        links.add(
            link,
            before,
            id,
            type,
            lag == 0 ? null : length,
            Mspdi.isElapsed(link, "LagFormat") ? true : null);
      }
    }
    return String.join("|", plain);
  }
}
