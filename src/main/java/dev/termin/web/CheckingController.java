package dev.termin.web;

import dev.termin.run.Problem;
import dev.termin.web.error.Faults;
import dev.termin.web.error.InvalidRequestException;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.Admission;
import dev.termin.web.request.BodyOrFile;
import dev.termin.web.request.CheckRequest;
import dev.termin.web.request.ProblemRequest;
import dev.termin.web.result.ProblemResult;
import dev.termin.web.result.Verdict;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import java.util.Objects;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;

/**
 * The routes of a problem that can also check the caller's own schedule.
 *
 * @param <Q> the request record
 * @param <R> the result record
 * @param <C> the body of a check
 */
public abstract class CheckingController<
        Q extends ProblemRequest, R extends ProblemResult, C extends CheckRequest<Q>>
    extends ProblemController<Q, R> {
  private static final String PROBLEM = "problem";

  protected CheckingController(Problem<Q, R> problem, RouteServices services) {
    super(problem, services);
  }

  @Operation(
      summary = "Check and score your own schedule",
      description =
          "Lists every rule that the schedule breaks. A result's rows may be sent as they are. An infeasible schedule is a 200.")
  @ApiResponse(responseCode = "200", description = "The verdict.", useReturnTypeSchema = true)
  @PostMapping(path = "/check", produces = MediaType.APPLICATION_JSON_VALUE)
  public Verdict check(@Valid @BodyOrFile C body, Faults faults, Admission.Ticket ticket) {
    try {
      return verdictOn(body, faults);
    } finally {
      // A check does not search, so it runs within the turn that large requests take for parsing.
      ticket.endTurn();
    }
  }

  /**
   * Judges a body that has a {@code problem}. Its faults may be added or thrown. In faults,
   * violations and warnings, a pointer that is not under {@code /schedule} is taken to be relative
   * to the problem, so that the code which reads a solve's request serves unchanged.
   */
  protected abstract Verdict judge(C body, Faults faults);

  private Verdict verdictOn(C body, Faults faults) {
    Faults found = new Faults();
    Verdict verdict = null;
    if (body.problem() == null) {
      found.missing(Pointer.to(PROBLEM));
    } else {
      Faults ofCheck = new Faults();
      try {
        verdict = judge(body, ofCheck);
      } catch (InvalidRequestException invalid) {
        if (!invalid.faults().equals(ofCheck)) {
          found.addNewsFrom(invalid.faults());
        }
      }
      found.addNewsFrom(ofCheck);
    }
    faults.addNewsFrom(found.moved(CheckingController::inBody));
    faults.throwIfAny();
    return inBody(Objects.requireNonNull(verdict));
  }

  private static Verdict inBody(Verdict verdict) {
    return new Verdict(
        verdict.feasible(),
        verdict.objective(),
        verdict.violations().stream()
            .map(
                broken ->
                    new Verdict.Violation(broken.rule(), inBody(broken.pointer()), broken.detail()))
            .toList(),
        verdict.warnings().stream()
            .map(warning -> new Remark(inBody(warning.pointer()), warning.detail()))
            .toList());
  }

  private static String inBody(String pointer) {
    return pointer.startsWith("/schedule") || pointer.startsWith("/" + PROBLEM)
        ? pointer
        : "/" + PROBLEM + pointer;
  }
}
