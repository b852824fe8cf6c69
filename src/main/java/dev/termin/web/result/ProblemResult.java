package dev.termin.web.result;

import dev.termin.core.Status;
import dev.termin.run.SolveResult;
import dev.termin.web.error.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result that leaves over HTTP: a record with a {@code @JsonUnwrapped} outcome. */
public interface ProblemResult extends SolveResult {
  Outcome outcome();

  List<Remark> warnings();

  /** With {@code INFEASIBLE}, the constraints that cannot all hold. */
  default @Nullable List<Remark> conflict() {
    return null;
  }

  @Override
  default Status status() {
    return outcome().status();
  }

  @Override
  default @Nullable Double objective() {
    return outcome().objective();
  }

  @Override
  default @Nullable Double lowerBound() {
    return outcome().lowerBound();
  }

  @Override
  default @Nullable Double gap() {
    return outcome().gap();
  }

  @Override
  default String method() {
    return outcome().method();
  }
}
