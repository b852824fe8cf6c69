package dev.termin.web;

import dev.termin.core.Budget;
import dev.termin.run.Problem;
import dev.termin.run.SolveExecutor;
import dev.termin.run.SolveRequest;
import dev.termin.web.error.Faults;
import dev.termin.web.request.RequestReaders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Solves the examples over and over before the service reports that it is ready, so that the first
 * callers do not wait for Java to load and compile the code. It passes by the executor, and so
 * leaves no trace in the metrics.
 */
@Component
class WarmUp implements ApplicationRunner {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

  /** Few, since a search compiles itself as it runs. A work limit also keeps CP-SAT out. */
  private static final int STEPS = 200;

  private final List<Problem<?, ?>> problems;
  private final RequestReaders readers;
  private final RequestResolver resolver;
  private final SolveExecutor executor;
  private final JsonMapper json;
  private final Duration length;

  WarmUp(
      List<Problem<?, ?>> problems,
      RequestReaders readers,
      RequestResolver resolver,
      SolveExecutor executor,
      JsonMapper json,
      WarmUpSettings settings) {
    this.problems = problems;
    this.readers = readers;
    this.resolver = resolver;
    this.executor = executor;
    this.json = json;
    this.length = settings.warmUp();
  }

  @Override
  public void run(ApplicationArguments arguments) {
    if (!length.isZero()) {
      LOG.info("Warmed up on {} solves", practise(Budget.of(length)));
    }
  }

  /** Goes on until the budget is over or real work has come, and returns how many it solved. */
  int practise(Budget budget) {
    List<Runnable> exercises = new ArrayList<>();
    for (Problem<?, ?> problem : problems) {
      for (byte[] example : new Examples(problem.name()).requestBodies()) {
        exercises.add(() -> solve(problem, example));
      }
    }
    int solved = 0;
    while (!exercises.isEmpty() && !budget.isOver() && executor.isIdle()) {
      exercises.get(solved++ % exercises.size()).run();
      budget.spend(1);
    }
    return solved;
  }

  private <Q extends SolveRequest> void solve(Problem<Q, ?> problem, byte[] body) {
    Q request = readers.of(problem.requestType()).readJson(body, new Faults());
    resolver.brokenAnnotations(request).throwIfAny();
    json.writeValueAsBytes(problem.prepare(request).run(Budget.ofSteps(STEPS, 0)));
  }
}
