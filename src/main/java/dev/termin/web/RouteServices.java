package dev.termin.web;

import dev.termin.run.SolveExecutor;
import dev.termin.web.jobs.JobDesk;
import dev.termin.web.request.Admission;
import dev.termin.web.table.TableLayout;
import jakarta.validation.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the routes of every problem need, in one bean so that controllers need not list it. */
@Component
public final class RouteServices {
  final SolveExecutor executor;
  final Validator validator;
  final Admission admission;
  final JobDesk jobs;
  private final List<TableLayout> tables;

  RouteServices(
      SolveExecutor executor,
      Validator validator,
      Admission admission,
      JobDesk jobs,
      List<TableLayout> tables) {
    this.executor = executor;
    this.validator = validator;
    this.admission = admission;
    this.jobs = jobs;
    this.tables = tables;
  }

  /** Null if no table can stand for the problem's request. */
  @Nullable TableLayout tableOf(String problem) {
    return tables.stream().filter(table -> table.problem().equals(problem)).findAny().orElse(null);
  }
}
