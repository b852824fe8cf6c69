package dev.termin.jobshop.api.mapping;

import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.jobshop.api.request.Work;
import dev.termin.planning.mapping.Lists;
import dev.termin.web.request.RequestTimes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How long an operation's work takes, given its order's quantity and its machine's efficiency. */
final class WorkContent {
  static final double MAX_QUANTITY = 1e12;
  static final double LEAST_EFFICIENCY = 1e-3;
  static final double MAX_EFFICIENCY = 1e3;

  private final Map<String, Double> efficiencies = new HashMap<>();

  WorkContent(List<ShopMachine> machines) {
    for (ShopMachine machine : machines) {
      Double efficiency = machine.efficiency();
      if (machine.id() != null
          && efficiency != null
          && efficiency >= LEAST_EFFICIENCY
          && efficiency <= MAX_EFFICIENCY) {
        efficiencies.put(machine.id(), efficiency);
      }
    }
  }

  /** The operation's alternatives, or else the operation itself. */
  static List<? extends Work> choicesOf(ShopOperation operation) {
    List<ShopAlternative> alternatives = Lists.orEmpty(operation.alternatives());
    return alternatives.isEmpty() ? List.of(operation) : alternatives;
  }

  /** 1 if it is absent or faulty. */
  static double quantityOf(ShopOrder order) {
    Double quantity = order.quantity();
    return quantity != null && quantity > 0 && quantity <= MAX_QUANTITY ? quantity : 1;
  }

  /** The batch that the operation passes on, if that is less than the whole order. */
  static @Nullable Double batchOf(ShopOperation operation, ShopOrder order) {
    Double batch = operation.transferQuantity();
    return batch != null && batch > 0 && batch < quantityOf(order) ? batch : null;
  }

  /**
   * From the start until so many pieces are done. A faulty duration stays as it is, to be reported.
   */
  double until(Work work, double pieces) {
    double duration = Objects.requireNonNullElse(work.duration(), 0.0);
    return duration < 0 || duration > RequestTimes.MAX_TIME
        ? duration
        : length(work, duration, pieces);
  }

  /** For so many pieces alone. */
  double of(Work work, double pieces) {
    return length(work, 0, pieces);
  }

  private double length(Work work, double fixed, double pieces) {
    Double perUnit = work.durationPerUnit();
    Double efficiency = efficiencies.get(work.machine());
    if (perUnit == null && efficiency == null) {
      return fixed;
    }
    double each = perUnit != null && perUnit > 0 && perUnit <= RequestTimes.MAX_TIME ? perUnit : 0;
    // In decimals, so that 3 × 0.1 is 0.3. Dividing those is slow.
    BigDecimal length =
        BigDecimal.valueOf(each)
            .multiply(BigDecimal.valueOf(pieces))
            .add(BigDecimal.valueOf(fixed));
    return efficiency == null
        ? length.doubleValue()
        : length.divide(BigDecimal.valueOf(efficiency), MathContext.DECIMAL128).doubleValue();
  }
}
