package dev.termin.web.error;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import tools.jackson.databind.json.JsonMapper;

/**
 * The body of every error: Spring's, with the list of faults. Its type is left out, which RFC 9457
 * reads as {@code about:blank}, and so is the instance, which would only repeat the caller's path.
 */
@Schema(description = "An error, as RFC 9457 problem details.")
@JsonIgnoreProperties({"type", "instance", "properties"})
@JsonPropertyOrder({"title", "status", "detail", "errors"})
public final class ProblemDetails extends ProblemDetail {
  private final List<Remark> errors;

  private ProblemDetails(HttpStatusCode status, String detail, List<Remark> errors) {
    super(status.value());
    setDetail(detail);
    this.errors = errors;
  }

  /** An error about the request as a whole. */
  public static ProblemDetails of(HttpStatusCode status, String detail) {
    return of(status, detail, List.of(Remark.at(Pointer.ROOT, detail)));
  }

  static ProblemDetails of(HttpStatusCode status, String detail, List<Remark> errors) {
    return new ProblemDetails(status, detail, errors);
  }

  /** A refusal that says why, in a sentence, and when to come back. */
  public static ResponseEntity<ProblemDetails> tryLater(
      HttpStatusCode status, String why, Duration wait) {
    HttpHeaders headers = new HttpHeaders();
    headers.set(HttpHeaders.RETRY_AFTER, Long.toString(wait.toSeconds()));
    return of(status, why + " Try again in " + wait.toSeconds() + " s.").toResponse(headers);
  }

  @Override
  @Schema(description = "The name of the HTTP status.", requiredMode = REQUIRED)
  public String getTitle() {
    return Objects.requireNonNullElse(super.getTitle(), "Error");
  }

  @Override
  @Schema(description = "The HTTP status.", requiredMode = REQUIRED)
  public int getStatus() {
    return super.getStatus();
  }

  @Override
  @Schema(description = "What went wrong, in short.", requiredMode = REQUIRED)
  public String getDetail() {
    return Objects.requireNonNull(super.getDetail());
  }

  @Schema(description = "The faults: up to 100, and then how many more.", requiredMode = REQUIRED)
  public List<Remark> getErrors() {
    return errors;
  }

  /** For a filter, which answers before any route is chosen. */
  public void writeTo(HttpServletResponse answer) throws IOException {
    answer.setStatus(getStatus());
    answer.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    answer.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(this));
  }

  ResponseEntity<ProblemDetails> toResponse(HttpHeaders headers) {
    return ResponseEntity.status(getStatus())
        .headers(headers)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(this);
  }

  public ResponseEntity<ProblemDetails> toResponse() {
    return toResponse(HttpHeaders.EMPTY);
  }
}
