package dev.termin.web;

import dev.termin.run.Problem;
import dev.termin.run.RunningSolve;
import dev.termin.run.Solve;
import dev.termin.run.SolveLimits;
import dev.termin.run.jobs.Job;
import dev.termin.web.error.Faults;
import dev.termin.web.error.InvalidRequestException;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.RefusedRequestException;
import dev.termin.web.request.FileFormat;
import dev.termin.web.request.ProblemRequest;
import dev.termin.web.request.RequestReader;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.ProblemResult;
import dev.termin.web.result.ResponseFormat;
import dev.termin.web.result.ResultAnswer;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultForm;
import dev.termin.web.table.TableLayout;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.ConstraintViolation;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.context.request.async.DeferredResult;

/**
 * The routes of one problem. A subclass is a {@code @RestController} with a {@code @Tag}, mapped to
 * {@link #API} and the problem's name.
 *
 * <p>Bean Validation runs on the request and on what it marks {@code @Valid}. It is too slow for
 * long lists, which the problem checks as it builds its model.
 *
 * @param <Q> the request record
 * @param <R> the result record
 */
public abstract class ProblemController<Q extends ProblemRequest, R extends ProblemResult> {
  /** What every problem's path begins with. */
  public static final String API = "/api/v1/";

  private static final Duration MAX_WAIT = Duration.ofSeconds(60);

  /** The executor ends every solve in time, so the container must not. */
  private static final long NO_TIMEOUT = -1;

  private final Problem<Q, R> problem;
  private final RequestReader<Q> reader;
  private final RouteServices services;

  protected ProblemController(
      Problem<Q, R> problem, List<FileFormat<Q>> formats, RouteServices services) {
    this.problem = problem;
    this.reader =
        new RequestReader<>(
            problem.requestType(), formats, services.tableOf(problem.name()), services.admission);
    this.services = services;
  }

  @Operation(
      summary = "Solve, and wait for the result",
      description =
          "Answers when the optimum is proved or the time limit, at most 60 s, is over. Every status of the result is a 200.")
  @PostMapping(
      path = "/solve",
      produces = {
        MediaType.APPLICATION_JSON_VALUE,
        ResultForm.CSV_TYPE,
        ResultForm.XLSX_TYPE,
        ResultForm.SVG_TYPE
      })
  public DeferredResult<ResponseEntity<Object>> solve(HttpServletRequest http) {
    services.executor.requireRoom(problem.name());
    Faults faults = new Faults();
    ResponseFormat wish = ResponseFormat.of(http, faults);
    Q request = reader.read(http, ResponseFormat.PARAMETERS, faults);
    SolveOptions<?> options = request.options();
    Double seconds = options == null ? null : options.timeLimitSeconds();
    if (seconds != null && seconds > MAX_WAIT.toSeconds()) {
      faults.add(
          Pointer.to("options").at("timeLimitSeconds"),
          "Must be at most " + MAX_WAIT.toSeconds() + " while the caller waits.");
    }
    services.jobs.refuseCallback(request, faults);
    Solve<R> solve = prepareInTurn(http, request, faults);
    SolveLimits limits =
        services.admission.ticketOf(http).addThreads(request.limits(), services.executor.cores());
    return answerOf(
        services.executor.submit(problem.name(), solve, limits),
        // JSON does without the request, which is then not held while the solve runs.
        wish.form() == ResultForm.JSON
            ? ResultAnswer::json
            : result ->
                ResultAnswer.of(problem.name(), result, wish, () -> export(request, result)));
  }

  @Operation(
      summary = "Submit a job, and come back for the result",
      description = "Answers once the job is safely stored. The time limit may be up to 24 hours.")
  @ApiResponse(responseCode = "202", description = "The job.", useReturnTypeSchema = true)
  @PostMapping(path = "/jobs", produces = MediaType.APPLICATION_JSON_VALUE)
  public ResponseEntity<Job> submit(HttpServletRequest http) {
    Faults faults = new Faults();
    Q request = reader.read(http, faults);
    services.jobs.checkCallback(request, faults);
    prepareInTurn(http, request, faults);
    return services.jobs.submit(problem, request, http);
  }

  @Operation(summary = "Get a job's best result so far")
  @GetMapping(
      path = "/jobs/{id}/result",
      produces = {
        MediaType.APPLICATION_JSON_VALUE,
        ResultForm.CSV_TYPE,
        ResultForm.XLSX_TYPE,
        ResultForm.SVG_TYPE
      })
  public ResponseEntity<Object> result(@PathVariable String id, HttpServletRequest http) {
    Faults faults = new Faults();
    ResponseFormat wish = ResponseFormat.of(http, faults);
    faults.throwIfAny();
    R result = services.jobs.result(problem, id, http);
    return ResultAnswer.of(
        problem.name(),
        result,
        wish,
        () -> export(services.jobs.request(problem, id, http), result));
  }

  @Operation(
      summary = "Convert a file to a request",
      description =
          "Gives the JSON request that the file and the query parameters stand for, after checking it.")
  @ApiResponse(responseCode = "200", description = "The request.", useReturnTypeSchema = true)
  @PostMapping(path = "/convert", produces = MediaType.APPLICATION_JSON_VALUE)
  public Q convert(HttpServletRequest http) {
    Faults faults = new Faults();
    Q request = reader.read(http, faults);
    prepareInTurn(http, request, faults);
    return request;
  }

  @Operation(
      summary = "Get a table to fill in",
      description = "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`.")
  @GetMapping("/template")
  public ResponseEntity<byte[]> template(HttpServletRequest http) {
    TableLayout layout = table();
    if (layout == null) {
      throw new RefusedRequestException(HttpStatus.NOT_FOUND, "This problem takes no table.");
    }
    return Templates.answer(layout, http.getHeader(HttpHeaders.ACCEPT));
  }

  @Nullable TableLayout table() {
    return services.tableOf(problem.name());
  }

  /** The tables and the chart of a valid request's result, which has a schedule. */
  protected abstract ResultExport export(Q request, R result);

  Problem<Q, R> problem() {
    return problem;
  }

  RequestReader<Q> reader() {
    return reader;
  }

  /** Throws with the faults found so far, and those that the annotations and the problem find. */
  Solve<R> prepare(Q request, Faults faults) {
    faults.addNewsFrom(brokenAnnotations(request));
    Solve<R> solve;
    try {
      solve = problem.prepare(request);
    } catch (InvalidRequestException invalid) {
      faults.addNewsFrom(invalid.faults());
      faults.throwIfAny();
      throw invalid;
    }
    faults.throwIfAny();
    return solve;
  }

  private Solve<R> prepareInTurn(HttpServletRequest http, Q request, Faults faults) {
    try {
      return prepare(request, faults);
    } finally {
      services.admission.ticketOf(http).endTurn();
    }
  }

  Faults brokenAnnotations(Q request) {
    Faults faults = new Faults();
    services.validator.validate(request).stream()
        .sorted(Comparator.comparing(violation -> violation.getPropertyPath().toString()))
        .forEach(violation -> faults.add(pointerTo(violation), violation.getMessage()));
    return faults;
  }

  private static Pointer pointerTo(ConstraintViolation<?> violation) {
    Pointer at = Pointer.ROOT;
    for (var node : violation.getPropertyPath()) {
      at = (node.getIndex() == null ? at : at.at(node.getIndex())).at(node.getName());
    }
    return at;
  }

  private DeferredResult<ResponseEntity<Object>> answerOf(
      RunningSolve<R> running, Function<R, ResponseEntity<Object>> form) {
    DeferredResult<ResponseEntity<Object>> answer = new DeferredResult<>(NO_TIMEOUT);
    answer.onError(callerGone -> running.cancel());
    var unused =
        running
            .result()
            .thenApply(form)
            .whenComplete(
                (result, failure) -> {
                  if (failure == null) {
                    answer.setResult(result);
                  } else {
                    answer.setErrorResult(Objects.requireNonNullElse(failure.getCause(), failure));
                  }
                });
    return answer;
  }
}
