package dev.termin.core;

/** The cost {@code fixed + rate * amount^exponent} of any amount above 0. */
public record PowerCost(double fixed, double rate, double exponent) implements Cost {
  public PowerCost {
    if (!(fixed >= 0 && rate >= 0 && exponent > 0)) {
      throw new IllegalArgumentException("A cost must not fall");
    }
  }

  @Override
  public double at(double amount) {
    if (amount <= 0) {
      return 0;
    }
    return fixed + rate * (exponent == 1 || rate == 0 ? amount : Math.pow(amount, exponent));
  }

  @Override
  public double largestAmountWithin(double limit) {
    if (limit < fixed) {
      return 0;
    }
    if (rate == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double power = (limit - fixed) / rate;
    return exponent == 1 ? power : Math.pow(power, 1 / exponent);
  }

  @Override
  public boolean isConvex() {
    return fixed == 0 && (exponent >= 1 || rate == 0);
  }
}
