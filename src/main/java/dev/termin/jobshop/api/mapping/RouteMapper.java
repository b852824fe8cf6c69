package dev.termin.jobshop.api.mapping;

import dev.termin.core.PrecedenceGraph;
import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.mapping.TimingMapper;
import dev.termin.scheduling.model.Link;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remarks;
import dev.termin.web.request.IdTable;
import dev.termin.web.request.RequestTimes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Links the operations of one order: as listed or by {@code after}, with their waits and transfers.
 */
final class RouteMapper {
  private final ShopOrder order;
  private final List<ShopOperation> steps;
  private final Pointer routeAt;

  /** By step: the steps that it comes right after. */
  private final List<List<Integer>> after = new ArrayList<>();

  /** Resolves the ids in {@code after}, and checks that the last operation ends the order. */
  RouteMapper(ShopOrder order, Pointer routeAt, IdTable ids, Faults faults) {
    this.order = order;
    this.routeAt = routeAt;
    steps = Lists.orEmpty(order.operations());
    boolean asListed = isAsListed(order);
    int known = faults.count();
    for (ShopOperation step : steps) {
      int index = after.size();
      after.add(
          asListed || step.after() == null
              ? index == 0 ? List.of() : List.of(index - 1)
              : Lists.map(step.after(), routeAt.at(index).at("after"), ids::find).stream()
                  .filter(it -> it != IdTable.UNKNOWN)
                  .distinct()
                  .toList());
    }
    if (!asListed && faults.count() == known && !checkShape(faults)) {
      after.replaceAll(unused -> List.of());
    }
  }

  /**
   * Generated clients send an empty list for one that was never set, so some list must name an
   * operation.
   */
  static boolean isAsListed(ShopOrder order) {
    return Lists.orEmpty(order.operations()).stream()
        .allMatch(step -> Lists.orEmpty(step.after()).isEmpty());
  }

  /** The steps that one comes right after. */
  List<Integer> before(int step) {
    return after.get(step);
  }

  /**
   * Adds the links.
   *
   * @param first the index of the order's first task
   */
  void addLinks(
      int first, OperationMapper operations, TimingMapper timing, List<Link> links, Faults faults) {
    for (int step = 0; step < steps.size(); step++) {
      for (int before : after.get(step)) {
        ShopOperation giver = steps.get(before);
        long wait = timing.ticks(RequestTimes.Kind.ELAPSED, giver.waitAfter());
        long most =
            timing.mostLag(
                RequestTimes.Kind.ELAPSED,
                giver.maxWaitAfter(),
                Objects.requireNonNullElse(giver.waitAfter(), 0.0),
                wait,
                routeAt.at(before).at("maxWaitAfter"),
                "waitAfter");
        links.add(
            new Link(
                first + before,
                first + step,
                Link.Type.FINISH_START,
                wait,
                most,
                true,
                WorkingTime.ALWAYS,
                transfer(before, step, operations, faults)));
      }
    }
  }

  /** The last operation has no next one to wait for it or to take its batches. */
  void warnOfIgnored(Remarks warnings) {
    if (!steps.isEmpty()) {
      ShopOperation last = steps.get(steps.size() - 1);
      String field =
          last.waitAfter() != null
              ? "waitAfter"
              : last.maxWaitAfter() != null
                  ? "maxWaitAfter"
                  : last.transferQuantity() != null ? "transferQuantity" : null;
      if (field != null) {
        warnings.add(
            routeAt.at(steps.size() - 1).at(field),
            "Is ignored: no operation follows. For time that passes before the order is done, add an operation without a machine.");
      }
    }
  }

  private Link.@Nullable Transfer transfer(
      int before, int step, OperationMapper operations, Faults faults) {
    ShopOperation giver = steps.get(before);
    ShopOperation taker = steps.get(step);
    Double given = giver.transferQuantity();
    if (given == null) {
      return null;
    }
    Pointer at = routeAt.at(before).at("transferQuantity");
    if (!(given > 0)) {
      faults.add(at, "Must be above 0.");
    } else if (!hasTimePerPiece(giver) || !hasTimePerPiece(taker)) {
      faults.add(
          at,
          "Needs a durationPerUnit above 0 on this operation and on the next, and on each of their alternatives. "
              + routeAt.at(hasTimePerPiece(giver) ? step : before)
              + " lacks one.");
    }
    Double batch = WorkContent.batchOf(giver, order);
    return batch == null || faults.count() > 0 ? null : operations.transfer(giver, taker, batch);
  }

  private static boolean hasTimePerPiece(ShopOperation operation) {
    return WorkContent.choicesOf(operation).stream()
        .allMatch(work -> Objects.requireNonNullElse(work.durationPerUnit(), 0.0) > 0);
  }

  private boolean checkShape(Faults faults) {
    PrecedenceGraph.Builder builder = PrecedenceGraph.builder(steps.size());
    IntStream.range(0, steps.size())
        .forEach(step -> after.get(step).forEach(before -> builder.add(before, step)));
    PrecedenceGraph graph = builder.build();
    List<Integer> cycle = graph.findCycle();
    if (!cycle.isEmpty()) {
      // The listed sequence only leads forward, so the way back is stated.
      int turn = Collections.min(cycle);
      faults.cycle(routeAt.at(turn).at("after"), cycle, this::nameOf);
      return false;
    }
    for (int step = 0; step < steps.size() - 1; step++) {
      if (graph.successors(step).length == 0) {
        faults.add(
            routeAt.at(steps.size() - 1).at("after"),
            "The last listed operation must come after all others, but nothing comes after operation "
                + nameOf(step)
                + ".");
      }
    }
    return true;
  }

  private String nameOf(int step) {
    return UserText.quoted(
        Objects.requireNonNullElse(steps.get(step).id(), Integer.toString(step + 1)));
  }
}
