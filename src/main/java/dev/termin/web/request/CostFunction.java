package dev.termin.web.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.core.Cost;
import dev.termin.core.PiecewiseCost;
import dev.termin.core.PowerCost;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cost as the caller writes it. */
@Schema(
    description =
        "The cost of an amount x, which is 0 for x ≤ 0. Either fixed + rate · x^exponent, or `points`.")
public record CostFunction(
    @Schema(description = "What any amount above 0 costs at least. Default 0.", minimum = "0")
        @Nullable Double fixed,
    @Schema(description = "The cost per unit. Default 0.", minimum = "0") @Nullable Double rate,
    @Schema(description = "Above 0; 2 makes the cost quadratic. Default 1.")
        @Nullable Double exponent,
    @Schema(
            description =
                "Straight lines from (0, 0) through these points, and on with the last slope.")
        @Nullable List<CostPoint> points) {

  /** The largest cost, with room to spare for sums and squares. */
  public static final double MAX_COST = 1e100;

  /** A corner of a piecewise linear cost. */
  @Schema(description = "A corner of a cost's line.")
  public record CostPoint(
      @Schema(
              description = "The amount: above 0, and above that of the point before.",
              requiredMode = REQUIRED)
          @Nullable Double x,
      @Schema(
              description = "Its cost: no less than that of the point before.",
              requiredMode = REQUIRED,
              minimum = "0")
          @Nullable Double cost) {}

  /**
   * The cost for a model; a free one if this has faults.
   *
   * @param largestAmount the cost must not overflow up to here
   */
  public Cost toCost(double largestAmount, Pointer at, Faults faults) {
    Cost cost =
        points == null || points.isEmpty() ? power(at, faults) : piecewise(points, at, faults);
    if (!(cost.at(largestAmount) <= MAX_COST)) {
      faults.add(
          at,
          () ->
              "Grows past %s within the amount of %s that this request can reach. Lower its rate, exponent or slope."
                  .formatted(Decimals.text(MAX_COST), Decimals.text(largestAmount)));
      return Cost.NONE;
    }
    return cost;
  }

  private Cost power(Pointer at, Faults faults) {
    int before = faults.count();
    double base = fixed == null ? 0 : fixed;
    double factor = rate == null ? 0 : rate;
    double power = exponent == null ? 1 : exponent;
    faults.inRange(base, 0, MAX_COST, at.at("fixed"));
    faults.inRange(factor, 0, MAX_COST, at.at("rate"));
    if (!(power > 0)) {
      faults.add(at.at("exponent"), "Must be above 0.");
    }
    return faults.count() == before ? new PowerCost(base, factor, power) : Cost.NONE;
  }

  private Cost piecewise(List<CostPoint> given, Pointer at, Faults faults) {
    int before = faults.count();
    if (fixed != null || rate != null || exponent != null) {
      faults.add(at, "Takes either points, or fixed, rate and exponent; not both.");
    }
    List<PiecewiseCost.Point> corners = new ArrayList<>();
    PiecewiseCost.Point previous = new PiecewiseCost.Point(0, 0);
    for (int i = 0; i < given.size(); i++) {
      Pointer place = at.at("points").at(i);
      Double x = given.get(i).x();
      Double cost = given.get(i).cost();
      if (x == null) {
        faults.missing(place.at("x"));
      }
      if (cost == null) {
        faults.missing(place.at("cost"));
      }
      if (x != null && cost != null) {
        PiecewiseCost.Point corner = new PiecewiseCost.Point(x, cost);
        // The line starts at (0, 0) anyway, and people like to say so.
        boolean isOrigin = i == 0 && x == 0 && cost == 0 && given.size() > 1;
        if (!isOrigin) {
          checkRise(previous, corner, place, faults);
          corners.add(corner);
        }
        previous = corner;
      }
    }
    return faults.count() == before ? new PiecewiseCost(corners) : Cost.NONE;
  }

  private static void checkRise(
      PiecewiseCost.Point from, PiecewiseCost.Point to, Pointer at, Faults faults) {
    if (to.cost() < from.cost()) {
      faults.add(
          at.at("cost"),
          "Must be at least " + Decimals.text(from.cost()) + ": a cost never falls.");
    }
    if (to.amount() <= from.amount()) {
      faults.add(
          at.at("x"),
          "Must be above " + Decimals.text(from.amount()) + ": the points go from left to right.");
    } else if ((to.cost() - from.cost()) / (to.amount() - from.amount()) > MAX_COST) {
      faults.add(at, "The line to this point is too steep to compute with.");
    }
  }
}
