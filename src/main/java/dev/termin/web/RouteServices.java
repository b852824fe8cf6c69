package dev.termin.web;

import dev.termin.run.SolveExecutor;
import dev.termin.web.jobs.JobDesk;
import dev.termin.web.request.RequestReaders;
import org.springframework.stereotype.Component;

/** What the routes of every problem need, in one bean so that controllers need not list it. */
@Component
public final class RouteServices {
  final SolveExecutor executor;
  final JobDesk jobs;
  final RequestReaders readers;

  RouteServices(SolveExecutor executor, JobDesk jobs, RequestReaders readers) {
    this.executor = executor;
    this.jobs = jobs;
    this.readers = readers;
  }
}
