package dev.termin.web.request;

import dev.termin.core.Budget;
import dev.termin.run.SolveLimits;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a request.
 *
 * @param <M> the problem's methods
 */
@Schema(description = "How to solve the request.")
public record SolveOptions<M extends Enum<M>>(
    @Schema(
            description =
                "Wall time of the solve, which ends sooner once the optimum is proved. At most 60 for `solve`. Default 10.")
        @DecimalMin(value = "0", inclusive = false, message = "Must be above 0.")
        @DecimalMax(value = "86400", message = "Must be at most 86400, which is 24 hours.")
        @Nullable Double timeLimitSeconds,
    @Schema(
            description =
                "Forces one method; a 422 gives the reason if it cannot take the request. Default `AUTO`.")
        @Nullable M method,
    @Schema(description = "The most threads to use. Default: as many as the service grants.")
        @Min(value = 1, message = "Must be at least 1.")
        @Nullable Integer threads,
    @Schema(description = "The seed of every random choice. Default 0.") @Nullable Long seed,
    @Schema(
            description =
                "The most search steps (moves, nodes). With one thread and a work limit that ends the search, the schedule repeats exactly.")
        @Min(value = 1, message = "Must be at least 1.")
        @Nullable Long workLimit,
    @Schema(
            description =
                "Jobs only: gets the job by POST when it ends. Its host must be on the operator's allow list.")
        @Nullable String callbackUrl) {

  /** Where a request forces a method. */
  public static final Pointer METHOD = Pointer.to("options").at("method");

  static final SolveOptions<?> NONE = new SolveOptions<>(null, null, null, null, null, null);

  private static final double DEFAULT_SECONDS = 10;

  /** The method that the options force, or else the default. */
  public static <M extends Enum<M>> M methodOr(@Nullable SolveOptions<M> options, M byDefault) {
    return options == null || options.method == null ? byDefault : options.method;
  }

  /** The request's warnings, and then what a solver had to say about its method. */
  public static List<Remark> withMethodWarnings(List<Remark> warnings, List<String> ofMethod) {
    return Stream.concat(warnings.stream(), ofMethod.stream().map(text -> Remark.at(METHOD, text)))
        .toList();
  }

  SolveLimits toLimits() {
    double seconds = timeLimitSeconds == null ? DEFAULT_SECONDS : timeLimitSeconds;
    return new SolveLimits(
        Duration.ofNanos((long) Math.ceil(seconds * 1e9)),
        threads == null ? SolveLimits.ALL_THREADS : threads,
        workLimit == null ? Budget.NO_WORK_LIMIT : workLimit,
        seed == null ? 0 : seed);
  }
}
