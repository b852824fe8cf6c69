package dev.termin.web.request;

import dev.termin.run.Problem;
import dev.termin.web.table.TableLayout;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;

/** The reader of each request record, with the file formats and the table that stand for it. */
@Component
public final class RequestReaders {
  private final List<Problem<?, ?>> problems;
  private final List<FileFormat<?>> formats;
  private final List<TableLayout> tables;
  private final Admission admission;
  private final Map<Class<?>, RequestReader<?>> readers = new ConcurrentHashMap<>();

  RequestReaders(
      List<Problem<?, ?>> problems,
      List<FileFormat<?>> formats,
      List<TableLayout> tables,
      Admission admission) {
    this.problems = problems;
    this.formats = formats;
    this.tables = tables;
    this.admission = admission;
  }

  @SuppressWarnings("unchecked") // Each is kept under its own type.
  public <Q> RequestReader<Q> of(Class<Q> type) {
    return (RequestReader<Q>) readers.computeIfAbsent(type, this::newReader);
  }

  public PostedTable postedTable(HttpServletRequest http) {
    Admission.Ticket ticket = admission.ticketOf(http);
    return new PostedTable(Posted.from(http, Set.of(), ticket), ticket);
  }

  /** Null if no table can stand for the problem's request. */
  public @Nullable TableLayout tableOf(String problem) {
    return tables.stream().filter(table -> table.problem().equals(problem)).findAny().orElse(null);
  }

  @SuppressWarnings("unchecked") // The filter checks the type argument.
  private <Q> RequestReader<Q> newReader(Class<Q> type) {
    ResolvableType wanted = ResolvableType.forClassWithGenerics(FileFormat.class, type);
    List<FileFormat<Q>> own =
        formats.stream().filter(wanted::isInstance).map(format -> (FileFormat<Q>) format).toList();
    TableLayout table =
        problems.stream()
            .filter(problem -> problem.requestType() == type)
            .findAny()
            .map(problem -> tableOf(problem.name()))
            .orElse(null);
    return new RequestReader<>(type, own, table, admission);
  }
}
