package dev.termin.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scheduling model for CP-SAT. OR-Tools' own builder calls native code, which must stay out of
 * the service's JVM. Not thread-safe.
 */
public final class SatModel {
  /** CP-SAT rejects a model in which a sum of values or of products could get far beyond this. */
  public static final double LARGEST_SUM = 1e18;

  /** A whole number to be chosen. One of 0 or 1 also serves as a condition. */
  public record Variable(int index) {
    /** The opposite condition. It is no number. */
    public Variable not() {
      return new Variable(-index - 1);
    }
  }

  /** A variable times a coefficient. */
  public record Term(Variable variable, long coefficient) {}

  /** A sum of terms and a constant. */
  public record Linear(List<Term> terms, long constant) {
    public static Linear of(long constant) {
      return new Linear(List.of(), constant);
    }

    public static Linear of(Variable variable) {
      return new Linear(List.of(new Term(variable, 1)), 0);
    }

    public static Linear sum(List<Linear> parts) {
      return new Linear(
          parts.stream().flatMap(part -> part.terms.stream()).toList(),
          parts.stream().mapToLong(Linear::constant).sum());
    }

    public Linear plus(long amount) {
      return new Linear(terms, constant + amount);
    }

    public Linear minus(Linear other) {
      return sum(List.of(this, other.times(-1)));
    }

    public Linear times(long factor) {
      return new Linear(
          terms.stream().map(term -> new Term(term.variable, term.coefficient * factor)).toList(),
          constant * factor);
    }
  }

  /** A stretch of time. */
  public record Interval(int index) {}

  /** How much of a resource an interval holds. */
  public record Demand(Interval interval, long amount) {}

  /** A step from one node of a circuit to the next. One to itself leaves the node out. */
  public record Arc(int from, int to, Variable taken) {}

  /** A value for each variable. */
  @FunctionalInterface
  public interface Solution {
    long valueOf(Variable variable);

    default long[] valuesOf(List<Variable> variables) {
      return variables.stream().mapToLong(this::valueOf).toArray();
    }
  }

  private final CpModelProto.Builder proto = CpModelProto.newBuilder();
  private boolean minimisesSum;

  public Variable variable(long least, long most) {
    proto.addVariablesBuilder().addDomain(least).addDomain(most);
    return new Variable(proto.getVariablesCount() - 1);
  }

  public Variable condition() {
    return variable(0, 1);
  }

  /** A variable that takes only multiples of a step. */
  public Variable multipleOf(long step, long least, long most) {
    Variable variable = variable(least, most);
    if (step > 1) {
      Variable count = variable(Math.floorDiv(least, step), Math.floorDiv(most, step));
      keepWithin(Linear.of(variable).minus(Linear.of(count).times(step)), 0, 0);
    }
    return variable;
  }

  /** No value of the expression is less. */
  public long least(Linear expression) {
    long least = expression.constant;
    for (Term term : expression.terms) {
      least +=
          term.coefficient
              * proto.getVariables(term.variable.index).getDomain(term.coefficient > 0 ? 0 : 1);
    }
    return least;
  }

  /** No value of the expression is more. */
  public long most(Linear expression) {
    return -least(expression.times(-1));
  }

  /** An interval of a fixed length, which is there if the conditions hold. */
  public Interval interval(Variable start, long length, Variable... onlyIf) {
    return interval(Linear.of(start), Linear.of(length), Linear.of(start).plus(length), onlyIf);
  }

  /** Likewise, of any length. Each expression has at most one term. */
  public Interval interval(Linear start, Linear length, Linear end, Variable... onlyIf) {
    ConstraintProto.Builder constraint = constraint(onlyIf);
    constraint
        .getIntervalBuilder()
        .setStart(expression(start))
        .setSize(expression(length))
        .setEnd(expression(end));
    proto.addConstraints(constraint);
    return new Interval(proto.getConstraintsCount() - 1);
  }

  /** Demands {@code smaller <= larger} if the conditions hold. */
  public void keepBelow(Linear smaller, Linear larger, Variable... onlyIf) {
    Linear excess = smaller.minus(larger);
    add(excess, Long.MIN_VALUE, -excess.constant, onlyIf);
  }

  /** Demands {@code least <= value <= most} if the conditions hold. */
  public void keepWithin(Linear value, long least, long most, Variable... onlyIf) {
    add(value, least - value.constant, most - value.constant, onlyIf);
  }

  /** So many conditions, of which exactly one holds. */
  public List<Variable> oneOf(int count) {
    List<Variable> choices = Stream.generate(this::condition).limit(count).toList();
    BoolArgumentProto.Builder one = BoolArgumentProto.newBuilder();
    choices.forEach(choice -> one.addLiterals(choice.index));
    proto.addConstraints(ConstraintProto.newBuilder().setExactlyOne(one));
    return choices;
  }

  public void forbidOverlap(List<Interval> intervals) {
    NoOverlapConstraintProto.Builder noOverlap = NoOverlapConstraintProto.newBuilder();
    intervals.forEach(interval -> noOverlap.addIntervals(interval.index));
    proto.addConstraints(ConstraintProto.newBuilder().setNoOverlap(noOverlap));
  }

  /** At no moment may the demands add up to more than the capacity. */
  public void share(long capacity, List<Demand> demands) {
    CumulativeConstraintProto.Builder cumulative =
        CumulativeConstraintProto.newBuilder().setCapacity(expression(Linear.of(capacity)));
    for (Demand demand : demands) {
      cumulative
          .addIntervals(demand.interval.index)
          .addDemands(expression(Linear.of(demand.amount)));
    }
    proto.addConstraints(ConstraintProto.newBuilder().setCumulative(cumulative));
  }

  /** The arcs that are taken form one circuit. */
  public void circuit(List<Arc> arcs) {
    CircuitConstraintProto.Builder circuit = CircuitConstraintProto.newBuilder();
    arcs.forEach(arc -> circuit.addTails(arc.from).addHeads(arc.to).addLiterals(arc.taken.index));
    proto.addConstraints(ConstraintProto.newBuilder().setCircuit(circuit));
  }

  /** Sets the objective, once. Its values must be exact as doubles. */
  public void minimise(Variable objective) {
    proto.getObjectiveBuilder().addVars(objective.index).addCoeffs(1);
  }

  /** Likewise, and returns a variable that is the sum. */
  public Variable minimiseSum(Linear sum) {
    minimisesSum = true;
    Variable objective = variable(least(sum), most(sum));
    keepWithin(sum.minus(Linear.of(objective)), 0, 0);
    minimise(objective);
    return objective;
  }

  /** Makes the search try this value first. */
  public void hint(Variable variable, long value) {
    proto.getSolutionHintBuilder().addVars(variable.index).addValues(value);
  }

  /** How many variables and constraints it has so far. */
  public int size() {
    return proto.getVariablesCount() + proto.getConstraintsCount();
  }

  boolean minimisesSum() {
    return minimisesSum;
  }

  CpModelProto toProto() {
    return proto.build();
  }

  private void add(Linear value, long least, long most, Variable... onlyIf) {
    LinearConstraintProto.Builder linear =
        LinearConstraintProto.newBuilder().addDomain(least).addDomain(most);
    value.terms.forEach(term -> linear.addVars(term.variable.index).addCoeffs(term.coefficient));
    proto.addConstraints(constraint(onlyIf).setLinear(linear));
  }

  private static ConstraintProto.Builder constraint(Variable... onlyIf) {
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    Arrays.stream(onlyIf).forEach(condition -> constraint.addEnforcementLiteral(condition.index));
    return constraint;
  }

  private static LinearExpressionProto.Builder expression(Linear value) {
    LinearExpressionProto.Builder expression =
        LinearExpressionProto.newBuilder().setOffset(value.constant);
    value.terms.forEach(
        term -> expression.addVars(term.variable.index).addCoeffs(term.coefficient));
    return expression;
  }
}
