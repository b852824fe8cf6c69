package dev.termin.web.jobs;

import dev.termin.run.database.DatabaseAwayException;
import dev.termin.run.jobs.JobState;
import dev.termin.run.jobs.NewerFormatException;
import dev.termin.run.jobs.QueueFullException;
import dev.termin.web.error.ProblemDetails;
import java.util.Arrays;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** The errors that only the jobs routes have. */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class JobErrorAnswers {
  private static final int RETRY_SECONDS = 5;

  @ExceptionHandler({QueueFullException.class, JobEvents.TooManyStreamsException.class})
  ResponseEntity<ProblemDetails> full(RuntimeException full) {
    return tryLater(HttpStatus.TOO_MANY_REQUESTS, full);
  }

  @ExceptionHandler({DatabaseAwayException.class, NewerFormatException.class})
  ResponseEntity<ProblemDetails> unavailable(RuntimeException unavailable) {
    return tryLater(HttpStatus.SERVICE_UNAVAILABLE, unavailable);
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetails> badParameter(MethodArgumentTypeMismatchException bad) {
    String expected =
        bad.getRequiredType() == JobState.class
            ? "one of " + Arrays.toString(JobState.values())
            : "a whole number";
    return ResponseEntity.badRequest()
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(
            ProblemDetails.of(
                HttpStatus.BAD_REQUEST, bad.getName() + " must be " + expected + "."));
  }

  private static ResponseEntity<ProblemDetails> tryLater(
      HttpStatus status, RuntimeException cause) {
    return ResponseEntity.status(status)
        .header(HttpHeaders.RETRY_AFTER, Integer.toString(RETRY_SECONDS))
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(
            ProblemDetails.of(
                status, cause.getMessage() + " Try again in " + RETRY_SECONDS + " s."));
  }
}
