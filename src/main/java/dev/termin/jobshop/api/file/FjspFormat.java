package dev.termin.jobshop.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.WordCursor;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopAlternative;
import dev.termin.jobshop.api.request.ShopOperation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Brandimarte's format of flexible job shops: the header, which may end with the mean number of
 * machines per operation, then for each order its number of operations, and for each of those its
 * number of machines and as many pairs of machine and duration. Rows may wrap. Machines count from
 * 1, or from 0 if an operation names it.
 */
public final class FjspFormat implements BenchmarkFormat {

  @Override
  public String name() {
    return "fjsp";
  }

  @Override
  public boolean resembles(BenchmarkText text) {
    return text.header().size() == 3 || firstOrderEndsALine(text) || reads(text);
  }

  @Override
  public JobShopRequest read(BenchmarkText text) {
    int orders = text.orders();
    Routes reader = new Routes(text);
    List<List<ShopOperation>> routes = new ArrayList<>();
    for (int order = 1; order <= orders; order++) {
      routes.add(reader.next(order));
    }
    reader.words.requireEnd(
        "The last of the header's %s orders has ended before this. Check the counts, and send one instance at a time."
            .formatted(orders));
    text.requireFewIdleMachines(reader.used.size());
    return text.toRequest(routes, reader.used.contains(0) ? 0 : 1);
  }

  private static boolean firstOrderEndsALine(BenchmarkText text) {
    try {
      Routes reader = new Routes(text);
      reader.next(1);
      return reader.words.isAtEndOfLine();
    } catch (UnreadableFileException fault) {
      return false;
    }
  }

  /** Reads the orders' routes one after another. */
  private static final class Routes {
    private final WordCursor words;
    private final int machines;
    private final Set<Integer> used = new HashSet<>();

    Routes(BenchmarkText text) {
      TextLine header = text.header();
      if (header.size() > 3) {
        throw header.fault(
            "Expected 2 or 3 numbers (orders, machines, and perhaps machines per operation), but found %s."
                .formatted(header.size()));
      }
      if (text.rows().isEmpty()) {
        throw header.fault("No order follows this header.");
      }
      words = new WordCursor(text.rows());
      machines = text.machines();
    }

    List<ShopOperation> next(int order) {
      List<ShopOperation> route = new ArrayList<>();
      int operations = words.nextCount(1, "The number of operations of order " + order);
      while (route.size() < operations) {
        route.add(nextOperation());
      }
      return route;
    }

    private ShopOperation nextOperation() {
      int count = words.nextWholeNumber(1, machines, "An operation's number of machines");
      List<ShopAlternative> choices = new ArrayList<>();
      Set<Integer> named = new HashSet<>();
      while (choices.size() < count) {
        int machine = nextMachine();
        if (!named.add(machine)) {
          throw words.fault("An operation names machine " + machine + " twice.");
        }
        double duration = words.next("a duration", BenchmarkText::duration);
        choices.add(ShopAlternative.on(BenchmarkText.machineId(machine), duration));
      }
      // Work that takes no time needs no machine time, so no other choice can be better.
      return choices.stream()
          .filter(choice -> count == 1 || Double.valueOf(0).equals(choice.duration()))
          .findFirst()
          .map(ShopOperation::on)
          .orElseGet(() -> ShopOperation.onOneOf(choices));
    }

    /** Machine 0 rules out the highest number, and the other way round. */
    private int nextMachine() {
      int least = used.contains(machines) ? 1 : 0;
      int most = used.contains(0) ? machines - 1 : machines;
      int machine = words.nextWholeNumber(least, most, "A machine");
      used.add(machine);
      return machine;
    }
  }
}
