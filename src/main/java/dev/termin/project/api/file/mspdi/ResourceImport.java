package dev.termin.project.api.file.mspdi;

import dev.termin.files.UserText;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.error.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Turns the assigned resources into a sheet, and the assignments into each task's demands. */
final class ResourceImport {
  /** So much of a resource, by its id. */
  record Assignment(String resource, double units, CalendarImport.Named calendar) {}

  private final ImportedSheet sheet =
      new ImportedSheet("Resources", "Name", "MaxUnits", "Calendar");
  private final Map<String, List<Assignment>> byTask = new HashMap<>();
  private final UniqueNames names = new UniqueNames();
  private final CalendarImport calendars;
  private final Consumer<String> warn;

  ResourceImport(XmlNode project, CalendarImport calendars, Consumer<String> warn) {
    this.calendars = calendars;
    this.warn = warn;
    Map<String, List<XmlNode>> assignments =
        project
            .all("Assignments", "Assignment")
            .collect(Collectors.groupingBy(it -> it.text("ResourceUID")));
    for (XmlNode resource : project.all("Resources", "Resource").toList()) {
      List<XmlNode> own = assignments.remove(resource.text("UID"));
      // A nameless resource 0 stands for no one.
      if (own != null
          && !(resource.text("UID").equals("0") && resource.text("Name").matches("|Unassigned"))) {
        add(resource, own);
      }
    }
  }

  List<Assignment> of(XmlNode task) {
    return byTask.getOrDefault(task.text("UID"), List.of());
  }

  ImportedSheet sheet() {
    return sheet;
  }

  private void add(XmlNode resource, List<XmlNode> assignments) {
    String id = names.of(resource);
    if (!resource.text("Type").matches("1?") || Mspdi.isSet(resource, "IsCostResource")) {
      warn.accept(
          UserText.quoted(id)
              + " is a material or a cost, and is left out. So no work waits for it.");
      return;
    }
    CalendarImport.Named calendar =
        calendars.find(resource.text("CalendarUID")).orElse(calendars.ofProject());
    double capacity = Mspdi.number(resource, "MaxUnits", 1);
    double largest = 0;
    for (XmlNode assignment : assignments) {
      double units = Mspdi.number(assignment, "Units", 1);
      largest = Math.max(largest, units);
      if (units > 0) {
        byTask
            .computeIfAbsent(assignment.text("TaskUID"), first -> new ArrayList<>())
            .add(new Assignment(id, units, calendar));
      }
    }
    if (largest > capacity) {
      warn.accept(
          "Line %d: A task needs %s of %s, which has only %s. It is given that much."
              .formatted(
                  resource.line(),
                  Decimals.text(largest),
                  UserText.quoted(id),
                  Decimals.text(capacity)));
    }
    if (resource.all("AvailabilityPeriods", "AvailabilityPeriod").count() > 1) {
      warn.accept(
          "Line %d: The availability of %s changes over time. That is ignored, so it always has its MaxUnits."
              .formatted(resource.line(), UserText.quoted(id)));
    }
    if (largest > 0) {
      sheet.add(
          resource,
          id,
          Math.max(capacity, largest),
          calendar.plan().hasNoBreaks() ? null : calendars.use(calendar));
    }
  }
}
