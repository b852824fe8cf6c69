package dev.termin.web.result;

import dev.termin.core.Budget;
import dev.termin.run.Solve;
import dev.termin.web.error.Remark;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solve whose results begin with the warnings that its request carries.
 *
 * @param <R> the result record
 */
public final class WarnedSolve<R extends ProblemResult> implements Solve<R> {
  private final Solve<R> solve;
  private final Class<R> type;
  private final List<Remark> carried;

  private WarnedSolve(Solve<R> solve, Class<R> type, List<Remark> carried) {
    this.solve = solve;
    this.type = type;
    this.carried = carried;
  }

  /** The solve itself if there are no warnings. A caller may have left out their fields. */
  public static <R extends ProblemResult> Solve<R> of(
      @Nullable List<Remark> warnings, Class<R> type, Solve<R> solve) {
    if (warnings == null || warnings.isEmpty()) {
      return solve;
    }
    List<Remark> whole =
        warnings.stream()
            .map(
                it ->
                    new Remark(
                        Objects.toString(it.pointer(), ""), Objects.toString(it.detail(), "")))
            .toList();
    return new WarnedSolve<>(solve, type, whole);
  }

  @Override
  public R run(Budget budget) {
    return warned(solve.run(budget));
  }

  @Override
  public Optional<R> bestSoFar(Budget budget) {
    return solve.bestSoFar(budget).map(this::warned);
  }

  @Override
  public void resumeFrom(R earlier) {
    solve.resumeFrom(earlier);
  }

  private R warned(R result) {
    List<Remark> all = Stream.concat(carried.stream(), result.warnings().stream()).toList();
    return Records.with(type, result, "warnings", all);
  }
}
