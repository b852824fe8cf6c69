package dev.termin.web;

import dev.termin.run.SolveExecutor;
import dev.termin.web.jobs.JobDesk;
import dev.termin.web.request.Admission;
import jakarta.validation.Validator;
import org.springframework.stereotype.Component;

/** What the routes of every problem need, in one bean so that controllers need not list it. */
@Component
public final class RouteServices {
  final SolveExecutor executor;
  final Validator validator;
  final Admission admission;
  final JobDesk jobs;

  RouteServices(SolveExecutor executor, Validator validator, Admission admission, JobDesk jobs) {
    this.executor = executor;
    this.validator = validator;
    this.admission = admission;
    this.jobs = jobs;
  }
}
