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
import dev.termin.web.jobs.Caller;
import dev.termin.web.jobs.JobDesk;
import dev.termin.web.request.Admission;
import dev.termin.web.request.BodyOrFile;
import dev.termin.web.request.CallerWatch;
import dev.termin.web.request.PostedTable;
import dev.termin.web.request.ProblemRequest;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.ProblemResult;
import dev.termin.web.result.ResponseFormat;
import dev.termin.web.result.ResultAnswer;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.ResultForm;
import dev.termin.web.table.TableColumns;
import dev.termin.web.table.TableLayout;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import java.time.Duration;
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
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.context.request.async.DeferredResult;

/**
 * The routes of one problem. A subclass is a {@code @RestController} with a {@code @Tag}, mapped to
 * {@link #API} and the problem's name. {@link RouteWiring} supplies the arguments.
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

  static final String SOLVE = "/solve";

  private static final Duration MAX_WAIT = Duration.ofSeconds(60);

  /** The executor ends every solve in time, so the container must not. */
  private static final long NO_TIMEOUT = -1;

  private final Problem<Q, R> problem;
  private final RouteServices services;

  protected ProblemController(Problem<Q, R> problem, RouteServices services) {
    this.problem = problem;
    this.services = services;
  }

  @Operation(
      summary = "Solve, and wait for the result",
      description =
          "Answers when the optimum is proved or the time limit, at most 60 s, is over. Every status of the result is a 200.")
  @PostMapping(
      path = SOLVE,
      produces = {
        MediaType.APPLICATION_JSON_VALUE,
        ResultForm.CSV_TYPE,
        ResultForm.XLSX_TYPE,
        ResultForm.SVG_TYPE,
        ResultForm.MSPDI_TYPE
      })
  public DeferredResult<ResponseEntity<ResultAnswer<R>>> solve(
      ResponseFormat format,
      @Valid @BodyOrFile Q request,
      Faults faults,
      Admission.Ticket ticket,
      CallerWatch caller) {
    requireOffered(format);
    SolveOptions<?> options = request.options();
    Double seconds = options == null ? null : options.timeLimitSeconds();
    if (seconds != null && seconds > MAX_WAIT.toSeconds()) {
      faults.replace(
          Pointer.to("options").at("timeLimitSeconds"),
          "Must be at most " + MAX_WAIT.toSeconds() + " while the caller waits.");
    }
    services.jobs.refuseCallback(request, faults);
    Solve<R> solve = prepare(request, faults, ticket);
    SolveLimits limits = ticket.addThreads(request.limits(), services.executor.cores());
    return answerOf(
        services.executor.submit(problem.name(), solve, limits),
        caller,
        // JSON does without the request, which is then not held while the solve runs.
        format.form() == ResultForm.JSON
            ? result -> ResultAnswer.json(result, format)
            : result ->
                ResultAnswer.of(problem.name(), result, format, () -> export(request, result)));
  }

  @Operation(
      summary = "Submit a job, and come back for the result",
      description = "Answers once the job is safely stored. The time limit may be up to 24 hours.")
  @ApiResponse(responseCode = "202", description = "The job.", useReturnTypeSchema = true)
  @PostMapping(path = "/jobs", produces = MediaType.APPLICATION_JSON_VALUE)
  public ResponseEntity<Job> submit(
      @Valid @BodyOrFile Q request,
      Faults faults,
      @Parameter(
              description =
                  "Makes a retry safe: the same key and request give the first job again. With another request it is a 422.",
              schema = @Schema(minLength = 1, maxLength = 255))
          @RequestHeader(name = JobDesk.IDEMPOTENCY_KEY, required = false)
          @Nullable String key,
      Admission.Ticket ticket,
      Caller caller) {
    services.jobs.checkCallback(request, caller, faults);
    prepare(request, faults, ticket);
    return services.jobs.submit(problem, request, key, caller);
  }

  @Operation(summary = "Get a job's best result so far")
  @GetMapping(
      path = "/jobs/{id}/result",
      produces = {
        MediaType.APPLICATION_JSON_VALUE,
        ResultForm.CSV_TYPE,
        ResultForm.XLSX_TYPE,
        ResultForm.SVG_TYPE,
        ResultForm.MSPDI_TYPE
      })
  public ResponseEntity<ResultAnswer<R>> getResultOf(
      @PathVariable String id, ResponseFormat format, Admission.Ticket ticket, Caller caller) {
    requireOffered(format);
    R result = services.jobs.result(problem, id, caller, ticket);
    return ResultAnswer.of(
        problem.name(),
        result,
        format,
        () -> export(services.jobs.request(problem, id, caller, ticket), result));
  }

  @Operation(
      summary = "Convert a file to a request",
      description =
          "Gives the JSON request that the file and the query parameters stand for, after checking it.")
  @ApiResponse(responseCode = "200", description = "The request.", useReturnTypeSchema = true)
  @PostMapping(path = "/convert", produces = MediaType.APPLICATION_JSON_VALUE)
  public Q convert(@Valid @BodyOrFile Q request, Faults faults, Admission.Ticket ticket) {
    prepare(request, faults, ticket);
    return request;
  }

  @Operation(
      summary = "Get a table to fill in",
      description = "Has sample rows, and can be posted as it is. CSV, or XLSX by `Accept`.")
  @GetMapping("/template")
  public ResponseEntity<byte[]> template(
      @Parameter(hidden = true) @RequestHeader(name = HttpHeaders.ACCEPT, required = false)
          @Nullable String accept) {
    return Templates.answer(requireTable(), accept);
  }

  @Operation(
      summary = "See how a file's columns are read",
      description =
          "Gives the file's sheets, headings and first rows, and the field that each column is taken for, also where `convert` would refuse it. `column` corrects a guess.")
  @ApiResponse(responseCode = "200", description = "The sheets.", useReturnTypeSchema = true)
  @PostMapping(path = "/columns", produces = MediaType.APPLICATION_JSON_VALUE)
  public TableColumns columns(PostedTable file) {
    return file.columnsUnder(requireTable());
  }

  @Nullable TableLayout table() {
    return services.readers.tableOf(problem.name());
  }

  /** The tables and the chart of a valid request's result, which has a schedule. */
  protected abstract ResultExport export(Q request, R result);

  /** Whether its export has {@link ResultExport#msProjectFile}. */
  protected boolean offersMsProject() {
    return false;
  }

  Problem<Q, R> problem() {
    return problem;
  }

  private void requireOffered(ResponseFormat format) {
    if (format.form() == ResultForm.XML && !offersMsProject()) {
      throw new RefusedRequestException(
          HttpStatus.NOT_ACCEPTABLE,
          "Only projects have MS Project's XML. Ask for JSON, CSV, XLSX or SVG.");
    }
  }

  private TableLayout requireTable() {
    TableLayout layout = table();
    if (layout == null) {
      throw new RefusedRequestException(HttpStatus.NOT_FOUND, "This problem takes no table.");
    }
    return layout;
  }

  /** Throws with the faults found so far, and those that the problem finds. */
  private Solve<R> prepare(Q request, Faults faults, Admission.Ticket ticket) {
    Solve<R> solve;
    try {
      solve = problem.prepare(request);
    } catch (InvalidRequestException invalid) {
      faults.addNewsFrom(invalid.faults());
      faults.throwIfAny();
      throw invalid;
    } finally {
      ticket.endTurn();
    }
    faults.throwIfAny();
    return solve;
  }

  /** A caller who has gone cancels the solve, so that its retries do not pile up. */
  private <A> DeferredResult<A> answerOf(
      RunningSolve<R> running, CallerWatch caller, Function<R, A> form) {
    DeferredResult<A> answer = new DeferredResult<>(NO_TIMEOUT);
    caller.whenGone(running::cancel);
    answer.onError(
        broken -> {
          caller.close();
          running.cancel();
        });
    answer.onCompletion(caller::close);
    var unused =
        running
            .result()
            .thenApply(form)
            .whenComplete(
                (result, failure) -> {
                  caller.close();
                  if (failure == null) {
                    answer.setResult(result);
                  } else {
                    answer.setErrorResult(Objects.requireNonNullElse(failure.getCause(), failure));
                  }
                });
    return answer;
  }
}
