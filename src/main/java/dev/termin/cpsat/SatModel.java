package dev.termin.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scheduling model for CP-SAT. OR-Tools' own builder calls native code, which must stay out of
 * the service's JVM. Not thread-safe.
 */
public final class SatModel {
  /** CP-SAT rejects a model in which a sum of values or of products could get far beyond this. */
  public static final double LARGEST_SUM = 1e18;

  /** A whole number to be chosen. */
  public record Variable(int index) {}

  /** A stretch of time of a fixed length. */
  public record Interval(int index) {}

  /** How much of a resource an interval holds. */
  public record Demand(Interval interval, long amount) {}

  /** A value for each variable. */
  @FunctionalInterface
  public interface Solution {
    long valueOf(Variable variable);

    default long[] valuesOf(List<Variable> variables) {
      return variables.stream().mapToLong(this::valueOf).toArray();
    }
  }

  private final CpModelProto.Builder proto = CpModelProto.newBuilder();

  public Variable variable(long least, long most) {
    proto.addVariablesBuilder().addDomain(least).addDomain(most);
    return new Variable(proto.getVariablesCount() - 1);
  }

  /** A variable that takes only multiples of a step. */
  public Variable multipleOf(long step, long least, long most) {
    Variable variable = variable(least, most);
    if (step > 1) {
      Variable count = variable(Math.floorDiv(least, step), Math.floorDiv(most, step));
      proto.addConstraints(
          constraint(null).setLinear(below(step, count, 0, variable).setDomain(0, 0)));
    }
    return variable;
  }

  public Interval interval(Variable start, long length) {
    return interval(start, length, null);
  }

  /** An interval that is there only if a variable of 0 or 1 is 1. */
  public Interval interval(Variable start, long length, @Nullable Variable onlyIf) {
    ConstraintProto.Builder constraint = constraint(onlyIf);
    constraint
        .getIntervalBuilder()
        .setStart(constant(0).addVars(start.index).addCoeffs(1))
        .setSize(constant(length))
        .setEnd(constant(length).addVars(start.index).addCoeffs(1));
    proto.addConstraints(constraint);
    return new Interval(proto.getConstraintsCount() - 1);
  }

  /** Demands {@code earlier + distance <= later}. */
  public void precede(Variable earlier, long distance, Variable later) {
    precede(earlier, distance, later, null);
  }

  /** Demands that only if a variable of 0 or 1 is 1. */
  public void precede(Variable earlier, long distance, Variable later, @Nullable Variable onlyIf) {
    proto.addConstraints(constraint(onlyIf).setLinear(below(1, earlier, distance, later)));
  }

  /** Demands {@code least <= variable <= most} if a variable of 0 or 1 is 1. */
  public void keepWithin(Variable variable, long least, long most, Variable onlyIf) {
    proto.addConstraints(
        constraint(onlyIf)
            .setLinear(
                LinearConstraintProto.newBuilder()
                    .addVars(variable.index)
                    .addCoeffs(1)
                    .addDomain(least)
                    .addDomain(most)));
  }

  /** Exactly one of these variables of 0 or 1 is 1. */
  public void chooseOne(List<Variable> choices) {
    BoolArgumentProto.Builder one = BoolArgumentProto.newBuilder();
    choices.forEach(choice -> one.addLiterals(choice.index));
    proto.addConstraints(ConstraintProto.newBuilder().setExactlyOne(one));
  }

  /** Demands {@code slope * variable + offset <= ceiling}. */
  public void keepBelow(long slope, Variable variable, long offset, Variable ceiling) {
    proto.addConstraints(constraint(null).setLinear(below(slope, variable, offset, ceiling)));
  }

  public void forbidOverlap(List<Interval> intervals) {
    NoOverlapConstraintProto.Builder noOverlap = NoOverlapConstraintProto.newBuilder();
    intervals.forEach(interval -> noOverlap.addIntervals(interval.index));
    proto.addConstraints(ConstraintProto.newBuilder().setNoOverlap(noOverlap));
  }

  /** At no moment may the demands add up to more than the capacity. */
  public void share(long capacity, List<Demand> demands) {
    CumulativeConstraintProto.Builder cumulative =
        CumulativeConstraintProto.newBuilder().setCapacity(constant(capacity));
    for (Demand demand : demands) {
      cumulative.addIntervals(demand.interval.index).addDemands(constant(demand.amount));
    }
    proto.addConstraints(ConstraintProto.newBuilder().setCumulative(cumulative));
  }

  /** Sets the objective, once. Its values must be exact as doubles. */
  public void minimise(Variable objective) {
    proto.getObjectiveBuilder().addVars(objective.index).addCoeffs(1);
  }

  /** Makes the search try this value first. */
  public void hint(Variable variable, long value) {
    proto.getSolutionHintBuilder().addVars(variable.index).addValues(value);
  }

  CpModelProto toProto() {
    return proto.build();
  }

  private static ConstraintProto.Builder constraint(@Nullable Variable onlyIf) {
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    return onlyIf == null ? constraint : constraint.addEnforcementLiteral(onlyIf.index);
  }

  private static LinearConstraintProto.Builder below(
      long slope, Variable variable, long offset, Variable ceiling) {
    return LinearConstraintProto.newBuilder()
        .addVars(variable.index)
        .addCoeffs(slope)
        .addVars(ceiling.index)
        .addCoeffs(-1)
        .addDomain(Long.MIN_VALUE)
        .addDomain(-offset);
  }

  private static LinearExpressionProto.Builder constant(long value) {
    return LinearExpressionProto.newBuilder().setOffset(value);
  }
}
