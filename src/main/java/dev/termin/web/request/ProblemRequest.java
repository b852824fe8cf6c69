package dev.termin.web.request;

import dev.termin.run.SolveLimits;
import dev.termin.run.SolveRequest;
import org.jspecify.annotations.Nullable;

/** A request that came over HTTP. Until its problem has prepared it, any field may be absent. */
public interface ProblemRequest extends SolveRequest {
  @Nullable SolveOptions<?> options();

  @Override
  default SolveLimits limits() {
    SolveOptions<?> options = options();
    return (options == null ? SolveOptions.NONE : options).toLimits();
  }
}
