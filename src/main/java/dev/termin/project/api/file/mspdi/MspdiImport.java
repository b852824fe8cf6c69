package dev.termin.project.api.file.mspdi;

import dev.termin.files.DecodedText;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.table.Sheet;
import dev.termin.files.xml.XmlFiles;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.table.TableLayout;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads MS Project's XML as the sheets of a workbook, so that both mean the same. */
public final class MspdiImport implements TableLayout.Import {
  private static final int HEAD_BYTES = 4 << 10;
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?Project[\\s>]");
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

  /** They are most of a large file, and say nothing about the plan. */
  private static final Set<String> SKIPPED =
      Set.of("TimephasedData", "Baseline", "Notes", "Views", "Tables", "Filters", "Groups");

  @Override
  public String name() {
    return "mspdi";
  }

  @Override
  public boolean recognises(byte[] file) {
    String head = headOf(file);
    return head.stripLeading().startsWith("<") && ROOT.matcher(head).find();
  }

  @Override
  public List<Sheet> read(byte[] file, Consumer<String> warn) {
    XmlNode project = XmlFiles.read(decoded(file), SKIPPED);
    List<XmlNode> elements = TaskImport.tasksOf(project);
    if (elements.isEmpty()) {
      throw new UnreadableFileException(
          "The file has no tasks. In MS Project, save it with the type XML Format.");
    }
    LocalDateTime start =
        Stream.concat(
                Stream.ofNullable(Mspdi.date(project, "StartDate")),
                elements.stream().flatMap(task -> Stream.ofNullable(Mspdi.date(task, "Start"))))
            .min(Comparator.naturalOrder())
            .orElseThrow(
                () -> project.fault("StartDate", "is not a date, and no task has a start."));
    CalendarImport calendars = new CalendarImport(project, start.toLocalDate().minusDays(1), warn);
    ResourceImport resources = new ResourceImport(project, calendars, warn);
    TaskImport tasks = new TaskImport(project, calendars, resources, warn);

    ImportedSheet settings = new ImportedSheet("Settings", "setting", "value");
    settings.add(project, "start", start);
    settings.add(project, "unit", "hours");
    settings.add(project, "workdayHours", Mspdi.number(project, "MinutesPerDay", 480) / 60);
    settings.add(project, "calendar", calendars.use(calendars.ofProject()));
    settings.add(project, "now", nowOf(project, elements, start, warn));
    settings.add(
        project, "placement", Mspdi.isCleared(project, "ScheduleFromStart") ? "LATE" : null);
    return Stream.concat(
            Stream.of(tasks.tasks(), tasks.links(), resources.sheet(), settings),
            calendars.sheets().stream())
        .filter(sheet -> !sheet.isEmpty())
        .map(ImportedSheet::build)
        .toList();
  }

  /** Progress without a status date is as of the day on which the file was saved. */
  private static @Nullable LocalDateTime nowOf(
      XmlNode project, List<XmlNode> tasks, LocalDateTime start, Consumer<String> warn) {
    LocalDateTime now = Mspdi.date(project, "StatusDate");
    if (now == null && tasks.stream().anyMatch(task -> Mspdi.date(task, "ActualStart") != null)) {
      now = Mspdi.date(project, "CurrentDate");
      warn.accept(
          "The file reports progress but has no status date. Set one, or give the query parameter nowAt."
              + (now == null ? "" : " Its current date " + now + " is taken."));
    }
    return now == null || now.isBefore(start) ? null : now;
  }

  private static String headOf(byte[] file) {
    return DecodedText.of(Arrays.copyOf(file, Math.min(file.length, HEAD_BYTES)), null).text();
  }

  /** An editor that saves the file as Unicode leaves the declaration as it was. */
  private static String decoded(byte[] file) {
    Matcher declared = DECLARED.matcher(headOf(file));
    DecodedText text = DecodedText.of(file, null);
    boolean isDeclared =
        text.inferred() != null
            && declared.find()
            && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
            && Charset.isSupported(declared.group(1));
    if (!isDeclared && !text.doubtful().isEmpty()) {
      throw new UnreadableFileException(
          "The file is not in the encoding that it declares. Save it as UTF-8.");
    }
    return isDeclared ? new String(file, Charset.forName(declared.group(1))) : text.text();
  }
}
