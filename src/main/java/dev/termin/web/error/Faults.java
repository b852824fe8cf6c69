package dev.termin.web.error;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a request, so that the caller learns all of it at once. */
public final class Faults extends Remarks {
  private static final int MAX_CYCLE_MEMBERS = 50;

  public void missing(Pointer at) {
    add(at, "Is required.");
  }

  /** The items of a list that must have some; none if it is missing. */
  public <T> List<T> nonEmpty(@Nullable List<T> items, Pointer at) {
    if (items == null) {
      missing(at);
      return List.of();
    }
    if (items.isEmpty()) {
      add(at, "Must have at least one item.");
    }
    return items;
  }

  /** Whether the number lies in the range. It is a fault if not. */
  public boolean inRange(double value, double least, double most, Pointer at) {
    if (value >= least && value <= most) {
      return true;
    }
    add(
        at,
        () ->
            "Must be %s, not %s."
                .formatted(
                    value < least
                        ? "at least " + Decimals.text(least)
                        : "at most " + Decimals.text(most),
                    Decimals.text(value)));
    return false;
  }

  /** Reports items that each must come before the next, and the last before the first. */
  public void cycle(Pointer at, List<Integer> members, IntFunction<String> name) {
    String shown =
        members.stream()
            .limit(MAX_CYCLE_MEMBERS)
            .map(name::apply)
            .collect(Collectors.joining(" → "));
    int hidden = members.size() - MAX_CYCLE_MEMBERS;
    add(
        at,
        "Closes a cycle: %s%s → %s."
            .formatted(
                shown, hidden > 0 ? " → " + hidden + " more" : "", name.apply(members.get(0))));
  }

  /** These faults with their pointers rewritten: for a request that is part of a larger body. */
  public Faults moved(UnaryOperator<String> move) {
    Faults moved = new Faults();
    moved.addMoved(this, move);
    return moved;
  }

  public void throwIfAny() {
    if (count() > 0) {
      throw new InvalidRequestException(this);
    }
  }
}
