package dev.termin.jobshop.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopMachine;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.jobshop.api.request.ShopOrder;
import dev.termin.scheduling.model.Objective;
import dev.termin.web.error.Decimals;
import dev.termin.web.request.RequestTimes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the job shop's benchmark files share: a header that begins with the numbers of orders and
 * machines, and then rows of numbers. Titles above the header and labels between rows are skipped.
 */
record BenchmarkText(TextLine header, List<TextLine> rows) {
  private static final int MAX_COUNT = 1_000_000;

  /** So many machines may stand idle. More would let a few bytes ask for much memory. */
  private static final int MAX_IDLE_MACHINES = 1_000;

  static Optional<BenchmarkText> find(Upload file) {
    List<TextLine> lines = file.lines();
    for (int i = 0; i < lines.size(); i++) {
      TextLine line = lines.get(i);
      if (line.size() >= 2 && IntStream.range(0, line.size()).allMatch(line::isNumber)) {
        return Optional.of(
            new BenchmarkText(
                line,
                lines.subList(i + 1, lines.size()).stream()
                    .filter(BenchmarkText::hasDigit)
                    .toList()));
      }
    }
    return Optional.empty();
  }

  static BenchmarkText of(Upload file) {
    return find(file)
        .orElseThrow(
            () ->
                new UnreadableFileException(
                    "No line has the numbers of orders and machines, such as '6 6'."));
  }

  int orders() {
    return header.wholeNumberAt(0, 1, MAX_COUNT, "The number of orders");
  }

  int machines() {
    return header.wholeNumberAt(1, 1, MAX_COUNT, "The number of machines");
  }

  /** Whether there are so many rows for each order. */
  boolean hasRowsPerOrder(int count) {
    return rows.size() == count * header.numberAt(0);
  }

  /** Whether the first row has so many numbers for each machine. */
  boolean hasNumbersPerMachine(int count) {
    return !rows.isEmpty() && rows.get(0).size() == count * header.numberAt(1);
  }

  void requireRows(int count) {
    if (rows.size() < count) {
      throw header.fault(
          "This header calls for %s rows of numbers, but only %s follow."
              .formatted(count, rows.size()));
    }
    if (rows.size() > count) {
      throw rows.get(count)
          .fault(
              "The header in line %s calls for only %s rows. Send one instance at a time."
                  .formatted(header.number(), count));
    }
  }

  void requireFewIdleMachines(long used) {
    if (machines() - used > MAX_IDLE_MACHINES) {
      throw header.fault(
          "This header has %s machines, but the operations name only %s."
              .formatted(machines(), used));
    }
  }

  static double duration(TextLine row, int index) {
    double duration = row.numberAt(index);
    if (duration < 0 || duration > RequestTimes.MAX_TIME) {
      throw row.fault(
          "A duration must be from 0 to %s, not %s."
              .formatted(Decimals.text(RequestTimes.MAX_TIME), Decimals.text(duration)));
    }
    return duration;
  }

  /**
   * 0 if the rows, which have a machine at every {@code stride}-th place, name machine 0; else 1.
   */
  static int firstMachine(List<TextLine> rows, int stride) {
    for (TextLine row : rows) {
      for (int i = 0; i < row.size(); i += stride) {
        if (row.numberAt(i) == 0) {
          return 0;
        }
      }
    }
    return 1;
  }

  /** The machine that a row names, where the file counts them from {@code first}. */
  static String machine(TextLine row, int index, int first, int count) {
    return machineId(row.wholeNumberAt(index, first, first + count - 1, "A machine"));
  }

  /** The request. Orders are J1, J2 and so on, and machines keep the file's numbers. */
  JobShopRequest toRequest(List<List<ShopOperation>> routes, int firstMachine) {
    List<ShopMachine> machines =
        IntStream.range(firstMachine, firstMachine + machines())
            .mapToObj(number -> ShopMachine.of(machineId(number)))
            .toList();
    List<ShopOrder> orders =
        IntStream.range(0, routes.size())
            .mapToObj(order -> ShopOrder.of("J" + (order + 1), routes.get(order)))
            .toList();
    return new JobShopRequest(
        null,
        null,
        machines,
        orders,
        null,
        Objective.MAKESPAN,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  static String machineId(int number) {
    return "M" + number;
  }

  private static boolean hasDigit(TextLine line) {
    return line.words().stream().anyMatch(word -> word.chars().anyMatch(Character::isDigit));
  }
}
