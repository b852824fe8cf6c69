package dev.termin.web.result;

import dev.termin.core.Status;
import dev.termin.files.export.Cell;
import dev.termin.files.export.Column;
import dev.termin.files.export.CsvWriter;
import dev.termin.files.export.Sheet;
import dev.termin.files.export.XlsxWriter;
import dev.termin.files.gantt.GanttDrawing;
import dev.termin.files.gantt.Heading;
import dev.termin.files.gantt.TimeUnits;
import dev.termin.files.xml.XmlFiles;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.result.ResultExport.Fact;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/**
 * A result in the form that was asked for. {@link ResultConverter} writes it.
 *
 * @param <R> the result record
 */
public final class ResultAnswer<R extends ProblemResult> {
  /** A CSV file has no place for the status. */
  public static final String STATUS_HEADER = "Termin-Status";

  private final R result;
  private final ResponseFormat wish;

  /** Null for JSON, and if there is no schedule. */
  private final @Nullable ResultExport export;

  private ResultAnswer(R result, ResponseFormat wish, @Nullable ResultExport export) {
    this.result = result;
    this.wish = wish;
    this.export = export;
  }

  public static <R extends ProblemResult> ResponseEntity<ResultAnswer<R>> json(
      R result, ResponseFormat wish) {
    return begin(result, MediaType.APPLICATION_JSON).body(new ResultAnswer<>(result, wish, null));
  }

  /** Asks for the export only if the form needs it and the result has a schedule. */
  public static <R extends ProblemResult> ResponseEntity<ResultAnswer<R>> of(
      String problem, R result, ResponseFormat wish, Supplier<ResultExport> export) {
    ResultForm form = wish.form();
    if (form == ResultForm.JSON) {
      return json(result, wish);
    }
    boolean scheduled = result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
    String file =
        "%s-%s.%s"
            .formatted(problem.replace('/', '-'), scheduled ? "schedule" : "no-schedule", form)
            .toLowerCase(Locale.ROOT);
    ContentDisposition.Builder disposition =
        form == ResultForm.SVG ? ContentDisposition.inline() : ContentDisposition.attachment();

    return begin(result, form.contentType())
        .header(HttpHeaders.CONTENT_DISPOSITION, disposition.filename(file).build().toString())
        .body(new ResultAnswer<>(result, wish, scheduled ? export.get() : null));
  }

  private static ResponseEntity.BodyBuilder begin(ProblemResult result, MediaType type) {
    return ResponseEntity.ok()
        .contentType(type)
        .varyBy(HttpHeaders.ACCEPT)
        .header(STATUS_HEADER, result.status().name());
  }

  R result() {
    return result;
  }

  ResultForm form() {
    return wish.form();
  }

  /** The content of any form but JSON. */
  byte[] file() {
    return switch (wish.form()) {
      case CSV -> CsvWriter.write(onlySheet(), wish.csvStyle());
      case XML -> export == null ? notice() : export.msProjectFile();
      case XLSX -> XlsxWriter.write(sheets());
      default -> drawing().getBytes(StandardCharsets.UTF_8);
    };
  }

  private Sheet<?> onlySheet() {
    return export == null ? firstSheet() : export.scheduleAlone();
  }

  private Sheet<?> firstSheet() {
    if (export != null) {
      return export.schedule();
    }
    return new Sheet<>(
        "No schedule",
        reasons(),
        List.of(
            Column.text("status", reason -> result.status().name()),
            Column.text("pointer", Remark::pointer),
            Column.text("detail", Remark::detail)));
  }

  private List<Sheet<?>> sheets() {
    List<Sheet<?>> sheets = new ArrayList<>();
    sheets.add(firstSheet());
    sheets.add(
        new Sheet<>(
            "Summary",
            facts(),
            List.of(Column.text("name", Fact::name), new Column<>("value", Fact::value))));
    if (export != null) {
      sheets.addAll(export.details());
    }
    sheets.add(
        new Sheet<>(
            "Warnings",
            result.warnings(),
            List.of(
                Column.text("pointer", Remark::pointer), Column.text("detail", Remark::detail))));
    if (export != null) {
      sheets.addAll(export.dispatchLists());
      sheets.addAll(export.requestSheets());
    }
    sheets.removeIf(sheet -> sheet.rows().isEmpty());
    return sheets;
  }

  private List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("status", Cell.of(result.status().name())));
    facts.add(new Fact("objective", Cell.of(result.objective())));
    facts.add(new Fact("lowerBound", Cell.of(result.lowerBound())));
    facts.add(new Fact("gap", Cell.of(result.gap())));
    if (export != null) {
      facts.add(new Fact("minimised", Cell.of(export.objectiveName())));
      facts.addAll(export.facts());
      ZoneId zone = export.units().zone();
      facts.add(new Fact("zone", zone == null ? null : Cell.of(zone.getId())));
    }
    facts.add(new Fact("method", Cell.of(result.method())));
    facts.add(new Fact("solveSeconds", Cell.of(result.outcome().solveSeconds())));
    facts.removeIf(fact -> fact.value() == null);
    return facts;
  }

  /** Why there is no schedule: a sentence, and then the members of the conflict. */
  private List<Remark> reasons() {
    List<Remark> conflict = Objects.requireNonNullElse(result.conflict(), List.of());
    String sentence =
        result.status() == Status.INFEASIBLE
            ? "No schedule exists." + (conflict.isEmpty() ? "" : " These cannot all hold:")
            : "No schedule was found in time. One may exist: allow a longer time limit.";
    return Stream.concat(Stream.of(Remark.at(Pointer.ROOT, sentence)), conflict.stream()).toList();
  }

  /** A project without tasks, whose notes say why. */
  private byte[] notice() {
    XmlNode project = XmlNode.of("Project").with("Title", "No schedule: " + result.status());
    project
        .add("Tasks")
        .add("Task")
        .with("UID", 0)
        .with("ID", 0)
        .with("Name", "No schedule")
        .with("OutlineLevel", 0)
        .with("Summary", 1)
        .with("Notes", reasons().stream().map(Remark::detail).collect(Collectors.joining("\n")));
    return XmlFiles.write(project, ResultForm.MSPDI_NAMESPACE);
  }

  private String drawing() {
    if (export == null) {
      List<String> notes =
          reasons().stream()
              .map(
                  it ->
                      it.pointer().isEmpty()
                          ? it.detail()
                          : "• " + it.detail() + " (" + it.pointer() + ")")
              .toList();
      return GanttDrawing.notice(
          new Heading("No schedule", result.status().name(), notes), wish.width());
    }
    return GanttDrawing.draw(
        new Heading(export.title(), standing(export), List.of()), export.chart(), wish.width());
  }

  private String standing(ResultExport export) {
    TimeUnits units = export.objectiveIsTime() ? export.units() : TimeUnits.PLAIN;
    List<String> parts = new ArrayList<>(List.of(result.status().name()));
    Double objective = result.objective();
    Double bound = result.lowerBound();
    Double gap = result.gap();
    if (objective != null) {
      parts.add(export.objectiveName() + ": " + units.time(objective));
    }
    if (bound != null && result.status() != Status.OPTIMAL) {
      parts.add("Lower bound: " + units.time(bound));
    }
    if (gap != null) {
      parts.add("Gap: " + TimeUnits.number(Math.ceil(gap * 1e4) / 100) + "%");
    }
    if (!result.warnings().isEmpty()) {
      parts.add("Warnings: " + result.warnings().size());
    }
    return String.join(" · ", parts);
  }
}
