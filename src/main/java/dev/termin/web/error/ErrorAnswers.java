package dev.termin.web.error;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import dev.termin.run.ExecutorFullException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every exception of a route into problem details. */
@RestControllerAdvice
class ErrorAnswers {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorAnswers.class);
  private static final int MAX_FRAMEWORK_DETAIL = 200;

  @ExceptionHandler
  ResponseEntity<ProblemDetails> invalid(InvalidRequestException invalid) {
    return ProblemDetails.of(
            HttpStatus.UNPROCESSABLE_CONTENT,
            String.valueOf(invalid.getMessage()),
            invalid.faults().toList())
        .toResponse();
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetails> refused(RefusedRequestException refused) {
    Remark remark = refused.remark();
    return ProblemDetails.of(refused.status(), remark.detail(), List.of(remark)).toResponse();
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetails> unreadable(UnreadableFileException unreadable) {
    return ProblemDetails.of(HttpStatus.BAD_REQUEST, String.valueOf(unreadable.getMessage()))
        .toResponse();
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetails> tooLarge(FileTooLargeException large) {
    return ProblemDetails.of(HttpStatus.CONTENT_TOO_LARGE, String.valueOf(large.getMessage()))
        .toResponse();
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetails> busy(ExecutorFullException full) {
    return ProblemDetails.tryLater(
        HttpStatus.TOO_MANY_REQUESTS, "The service is full.", full.retryAfter());
  }

  @ExceptionHandler
  @Nullable ResponseEntity<ProblemDetails> other(Exception failure) {
    if (failure instanceof ErrorResponse known) {
      return ProblemDetails.of(known.getStatusCode(), detailOf(known))
          .toResponse(known.getHeaders());
    }
    if (DisconnectedClientHelper.isClientDisconnectedException(failure)) {
      return null;
    }
    LOG.error("A request failed", failure);
    return ProblemDetails.of(
            HttpStatus.INTERNAL_SERVER_ERROR, "The service failed. Its log has the cause.")
        .toResponse();
  }

  private static String detailOf(ErrorResponse known) {
    if (known.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)) {
      return "There is no such route. /swagger-ui.html lists them.";
    }
    if (known instanceof HttpRequestMethodNotSupportedException) {
      return "This route takes only " + known.getHeaders().getAllow() + ".";
    }
    return UserText.shortened(
        Objects.requireNonNullElse(known.getBody().getDetail(), "The request was refused."),
        MAX_FRAMEWORK_DETAIL);
  }
}
