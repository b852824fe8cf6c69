package dev.termin.duedate.api;

import dev.termin.core.Cost;
import dev.termin.core.PrecedenceGraph;
import dev.termin.core.TimeGrid;
import dev.termin.duedate.model.OrderBook;
import dev.termin.duedate.model.Rates;
import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.CostFunction;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import dev.termin.web.time.RequestClock;
import dev.termin.web.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks what all due date requests have, and builds its model. It goes on past a fault. */
final class OrderMapper {
  private static final Pointer ORDERS = Pointer.to("orders");
  private static final Pointer PRECEDENCES = Pointer.to("precedences");

  /** With the largest times, these keep every product and quotient far from overflow. */
  private static final double LEAST_DURATION = 1e-9;

  private static final double MAX_RATE = 1e15;
  private static final TimeGrid BILLIONTHS = new TimeGrid(1_000_000_000, 1);

  final Faults faults = new Faults();
  final Remarks warnings = new Remarks();
  final RequestClock clock;
  private final IdTable positions = new IdTable("order", ORDERS, faults);
  private final List<String> ids = new ArrayList<>();
  private double horizon;

  OrderMapper(@Nullable Timeline timeline) {
    clock = RequestClock.of(timeline, faults);
  }

  /** The orders of the request; none if it has none, which is a fault. */
  <O extends OrderFields> List<O> orders(@Nullable List<O> given) {
    return faults.nonEmpty(given, ORDERS);
  }

  OrderBook book(
      List<? extends OrderFields> orders,
      @Nullable List<OrderPrecedence> precedences,
      boolean keepSequence) {
    double[] durations = new double[orders.size()];
    double[] releases = new double[orders.size()];
    for (int i = 0; i < orders.size(); i++) {
      OrderFields order = orders.get(i);
      ids.add(positions.add(order.id()));
      durations[i] = duration(order.duration(), ORDERS.at(i).at("duration"));
      if (order instanceof OrderFields.Released released) {
        releases[i] = release(released, ORDERS.at(i));
      }
    }
    horizon = Arrays.stream(releases).max().orElse(0) + Arrays.stream(durations).sum();
    return new OrderBook(
        durations,
        releases,
        graph(Objects.requireNonNullElse(precedences, List.of()), keepSequence));
  }

  /** No order of a schedule without needless waiting ends later. */
  double horizon() {
    return horizon;
  }

  List<String> ids() {
    return ids;
  }

  List<Remark> allWarnings() {
    return Stream.concat(clock.warnings().stream(), warnings.toList().stream()).toList();
  }

  /** A rate of the request itself. */
  double rate(@Nullable Double given, double byDefault, String field) {
    return rate(given, byDefault, Pointer.to(field));
  }

  /** A rate of each order. */
  <O> Rates rates(
      List<O> orders, Function<O, @Nullable Double> own, double byDefault, String field) {
    double[] rates = new double[orders.size()];
    Arrays.setAll(rates, i -> rate(own.apply(orders.get(i)), byDefault, ORDERS.at(i).at(field)));
    return new Rates(rates);
  }

  Rates earliness(List<? extends OrderFields.Rated> orders, @Nullable Double forAll) {
    return rates(
        orders, order -> order.earlinessRate(), rate(forAll, 1, "earlinessRate"), "earlinessRate");
  }

  Rates tardiness(List<? extends OrderFields.Rated> orders, @Nullable Double forAll) {
    return rates(
        orders, order -> order.tardinessRate(), rate(forAll, 1, "tardinessRate"), "tardinessRate");
  }

  Cost cost(@Nullable CostFunction given, Cost byDefault, double largestAmount, String field) {
    return given == null ? byDefault : given.toCost(largestAmount, Pointer.to(field), faults);
  }

  private double rate(@Nullable Double given, double byDefault, Pointer at) {
    return given != null && faults.inRange(given, 0, MAX_RATE, at) ? given : byDefault;
  }

  private double duration(@Nullable Double given, Pointer at) {
    if (given == null) {
      faults.missing(at);
    } else if (given <= 0) {
      faults.add(at, "Must be above 0.");
    } else if (faults.inRange(given, LEAST_DURATION, RequestTimes.MAX_TIME, at)) {
      // 0.1 + 0.2 must count as 0.3: telling them apart would take a multiplier of 1e15.
      return BILLIONTHS.isExact(given) ? BILLIONTHS.time(BILLIONTHS.nearest(given)) : given;
    }
    return 1;
  }

  private double release(OrderFields.Released order, Pointer owner) {
    Double given = clock.time(order.release(), order.releaseAt(), owner, "release");
    Pointer at = owner.at("release");
    return given != null && faults.inRange(given, -RequestTimes.MAX_TIME, RequestTimes.MAX_TIME, at)
        ? Math.max(0, given)
        : 0;
  }

  private PrecedenceGraph graph(List<OrderPrecedence> precedences, boolean keepSequence) {
    PrecedenceGraph.Builder builder = PrecedenceGraph.builder(ids.size());
    for (int i = 0; i < precedences.size(); i++) {
      Pointer at = PRECEDENCES.at(i);
      int before = positions.find(precedences.get(i).before(), at.at("before"));
      int after = positions.find(precedences.get(i).after(), at.at("after"));
      if (before == IdTable.UNKNOWN || after == IdTable.UNKNOWN) {
        continue;
      }
      if (keepSequence && before > after) {
        faults.add(
            at,
            () ->
                "Contradicts keepSequence: %s is listed after %s."
                    .formatted(name(before), name(after)));
      } else {
        builder.add(before, after);
      }
    }
    PrecedenceGraph graph = builder.build();
    List<Integer> cycle = precedences.isEmpty() ? List.of() : graph.findCycle();
    if (!cycle.isEmpty()) {
      var closing =
          new OrderPrecedence(ids.get(cycle.get(cycle.size() - 1)), ids.get(cycle.get(0)));
      faults.cycle(PRECEDENCES.at(precedences.indexOf(closing)), cycle, this::name);
    }
    return graph;
  }

  private String name(int order) {
    return UserText.quoted(ids.get(order));
  }
}
