package dev.termin.jobshop.api.result;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.mapping.UnitAssignment;
import dev.termin.jobshop.api.request.JobShopCheck.GivenOperation;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.OperationRef;
import dev.termin.scheduling.check.Checker;
import dev.termin.scheduling.check.Evaluation;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.check.Violation;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.model.Model;
import dev.termin.scheduling.model.Schedule;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.result.Verdict;
import dev.termin.web.time.RequestClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Verifies and scores a caller's own schedule. */
public final class ScheduleReview {
  private static final Pointer SCHEDULE = Pointer.to("schedule");
  private static final int NONE = IdTable.UNKNOWN;

  /** Forgives the noise of a caller's sums, in the caller's unit. */
  private static final double END_TOLERANCE = 1e-6;

  private final MappedShop mapped;
  private final Model shop;
  private final ShopWords words;
  private final List<GivenOperation> rows;
  private final long[] placedAt;
  private final int[] alternatives;
  private final Map<OperationRef, Integer> operations = new HashMap<>();
  private final int[] rowOf;

  /** By operation: the modes that its row leaves open, where there are several. */
  private final Map<Integer, List<Integer>> openUnits = new HashMap<>();

  private final List<Verdict.Violation> violations = new ArrayList<>();

  private ScheduleReview(MappedShop mapped, List<GivenOperation> rows) {
    this.mapped = mapped;
    this.rows = rows;
    shop = mapped.shop();
    words = new ShopWords(mapped);
    placedAt = new long[shop.tasks().size()];
    alternatives = new int[placedAt.length];
    Arrays.fill(placedAt, Schedule.UNSCHEDULED);
    rowOf = new int[shop.tasks().size()];
    Arrays.fill(rowOf, NONE);
    for (int operation = 0; operation < rowOf.length; operation++) {
      operations.put(mapped.places().referenceTo(operation), operation);
    }
    shop.orders().stream()
        .filter(order -> order.first() == order.last())
        .forEach(order -> operations.put(new OperationRef(order.id(), null), order.first()));
  }

  /** Throws if the body has faults. What is wrong with a readable schedule is in the verdict. */
  public static Verdict judge(
      JobShopRequest request, @Nullable List<GivenOperation> given, Faults faults) {
    List<GivenOperation> rows = withRequiredFields(given, faults);
    MappedShop mapped = ShopMapper.map(request, faults);
    double[] starts = new double[rows.size()];
    double[] ends = new double[rows.size()];
    for (int i = 0; i < starts.length; i++) {
      GivenOperation row = rows.get(i);
      starts[i] = time(mapped.clock(), row.start(), row.startAt(), SCHEDULE.at(i), "start", faults);
      ends[i] = time(mapped.clock(), row.end(), row.endAt(), SCHEDULE.at(i), "end", faults);
    }
    faults.throwIfAny();
    MappedShop fitted =
        holds(mapped, starts) ? mapped : ShopMapper.mapFitting(request, starts, faults);
    return new ScheduleReview(fitted, rows).verdict(starts, ends, request.timeStep() != null);
  }

  private static List<GivenOperation> withRequiredFields(
      @Nullable List<GivenOperation> rows, Faults faults) {
    if (rows == null) {
      faults.missing(SCHEDULE);
      return List.of();
    }
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).order() == null) {
        faults.missing(SCHEDULE.at(i).at("order"));
      }
      if (rows.get(i).start() == null && rows.get(i).startAt() == null) {
        faults.missing(SCHEDULE.at(i).at("start"));
      }
    }
    return rows;
  }

  /** Not a number if it is absent. */
  private static double time(
      RequestClock clock,
      @Nullable Double number,
      @Nullable String date,
      Pointer row,
      String field,
      Faults faults) {
    Double time = clock.time(number, date, row, field);
    if (time == null) {
      return Double.NaN;
    }
    faults.inRange(time, -RequestTimes.MAX_TIME, RequestTimes.MAX_TIME, row.at(field));
    return time;
  }

  /** The request's own grid is kept where it can be, so that a check rounds as a solve does. */
  private static boolean holds(MappedShop mapped, double[] starts) {
    return Arrays.stream(starts).allMatch(mapped.times()::holds);
  }

  private Verdict verdict(double[] starts, double[] ends, boolean hasStep) {
    for (int row = 0; row < starts.length; row++) {
      place(row, mapped.times().ticks(RequestTimes.Kind.PLANNED_START, starts[row]));
    }
    Schedule schedule = new Schedule(placedAt, alternatives);
    if (!openUnits.isEmpty()) {
      schedule =
          UnitAssignment.of(
              shop,
              schedule,
              operation -> openUnits.getOrDefault(operation, List.of(alternatives[operation])));
    }
    Execution work = new Execution(shop, schedule);
    boolean scorable = schedule.isComplete();
    for (int operation = 0; operation < rowOf.length; operation++) {
      if (rowOf[operation] == NONE) {
        report("MISSING_ROW", SCHEDULE, words.name(operation) + " has no row");
      } else if (work.end(operation) >= WorkingTime.NEVER) {
        scorable = false;
      } else if (schedule.has(operation)) {
        checkEnd(operation, ends[rowOf[operation]], work);
      }
    }
    ViolationWords sentences = new ViolationWords(mapped, work);
    for (Violation broken : Checker.violations(work)) {
      if (hasStep || broken.kind() != Violation.Kind.TIME_STEP) {
        Pointer row = SCHEDULE.at(rowOf[broken.subject()]);
        violations.add(
            new Verdict.Violation(
                broken.kind().name(), row.toString(), sentences.describe(broken)));
      }
    }
    return Verdict.of(
        scorable ? new Evaluation(work).objective() : null, violations, mapped.warnings());
  }

  private void place(int index, long start) {
    GivenOperation row = rows.get(index);
    Pointer at = SCHEDULE.at(index);
    Integer operation = operations.get(new OperationRef(row.order(), row.operation()));
    if (operation == null) {
      report("UNKNOWN_ROW", at, unknown(row));
    } else if (rowOf[operation] != NONE) {
      report(
          "REPEATED_ROW",
          at,
          words.name(operation) + " already has the row " + SCHEDULE.at(rowOf[operation]));
    } else {
      rowOf[operation] = index;
      List<Mode> listed = shop.tasks().get(operation).modes();
      List<Integer> modes =
          ResultMapper.modesOf(shop, operation, row.machine(), row.alternative(), row.unit());
      if (modes.stream().map(mode -> listed.get(mode).id()).distinct().count() != 1) {
        report("MACHINE", at.at("machine"), wrongMachine(operation, row, modes.isEmpty()));
      } else {
        placedAt[operation] = start;
        alternatives[operation] = modes.get(0);
        if (modes.size() > 1) {
          openUnits.put(operation, modes);
        }
      }
    }
  }

  private static String unknown(GivenOperation row) {
    String order = UserText.quoted(Objects.requireNonNull(row.order()));
    return row.operation() == null
        ? "the row names no operation, and there is no order " + order + " that has only one"
        : "there is no order " + order + " with an operation " + UserText.quoted(row.operation());
  }

  private String wrongMachine(int operation, GivenOperation row, boolean noneFits) {
    String machine = row.machine();
    if (!noneFits) {
      return words.name(operation)
          + (machine == null
              ? " has a choice of machines, and the row names none"
              : " has several alternatives on that machine, and the row names none");
    }
    return words.name(operation)
        + " cannot run"
        + (row.alternative() == null ? "" : " as alternative " + UserText.quoted(row.alternative()))
        + (row.unit() == null ? "" : " in unit " + row.unit())
        + (machine == null ? "" : " on machine " + UserText.quoted(machine));
  }

  private void checkEnd(int operation, double given, Execution work) {
    GivenOperation row = rows.get(rowOf[operation]);
    double end = shop.grid().time(work.end(operation));
    String date = mapped.clock().at(end);
    boolean agrees =
        Double.isNaN(given)
            || Math.abs(given - end) <= END_TOLERANCE + 4 * Math.ulp(end)
            || (date != null && date.equals(mapped.clock().at(given)));
    if (!agrees) {
      report(
          "END",
          SCHEDULE.at(rowOf[operation]).at(RequestClock.fieldGiven(row.end(), row.endAt(), "end")),
          "%s takes a working time of %s, so from this start it ends at %s"
              .formatted(
                  words.name(operation),
                  words.length(work.duration(operation)),
                  words.moment(work.end(operation))));
    }
  }

  private void report(String rule, Pointer at, String what) {
    violations.add(new Verdict.Violation(rule, at.toString(), ShopWords.sentence(what)));
  }
}
