package dev.termin.web.result;

import dev.termin.core.Status;
import dev.termin.run.SolveResult;
import dev.termin.web.error.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result that leaves over HTTP: a record with a {@code @JsonUnwrapped} summary. */
public interface ProblemResult extends SolveResult {
  Summary summary();

  List<Remark> warnings();

  /** With {@code INFEASIBLE}, the constraints that cannot all hold. */
  default @Nullable List<Remark> conflict() {
    return null;
  }

  @Override
  default Status status() {
    return summary().status();
  }

  @Override
  default @Nullable Double objective() {
    return summary().objective();
  }

  @Override
  default @Nullable Double lowerBound() {
    return summary().lowerBound();
  }

  @Override
  default @Nullable Double gap() {
    return summary().gap();
  }

  @Override
  default String method() {
    return summary().method();
  }
}
