package dev.termin.jobshop.api.file;

import dev.termin.files.TextLine;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOperation;
import java.util.ArrayList;
import java.util.List;

/**
 * Taillard's format: the header, which may go on with seeds and bounds, then a row of durations for
 * each order, then a row of machines for each. Machines count from 1, or from 0 if a row names it.
 */
public final class TaillardFormat implements BenchmarkFormat {
  @Override
  public String name() {
    return "taillard";
  }

  @Override
  public boolean resembles(BenchmarkText text) {
    return text.hasNumbersPerMachine(1)
        || (text.hasRowsPerOrder(2) && !text.hasNumbersPerMachine(2));
  }

  @Override
  public JobShopRequest read(BenchmarkText text) {
    int orders = text.orders();
    int machines = text.machines();
    text.requireRows(2 * orders);
    List<TextLine> machineRows = text.rows().subList(orders, 2 * orders);
    int first = BenchmarkText.firstMachine(machineRows, 1);
    List<List<ShopOperation>> routes = new ArrayList<>();
    for (int order = 0; order < orders; order++) {
      TextLine durations = text.rows().get(order);
      TextLine visits = machineRows.get(order);
      durations.requireSize(machines, "a duration for each operation");
      visits.requireSize(machines, "a machine for each operation");
      List<ShopOperation> route = new ArrayList<>();
      for (int i = 0; i < machines; i++) {
        route.add(
            ShopOperation.of(
                BenchmarkText.machine(visits, i, first, machines),
                BenchmarkText.duration(durations, i)));
      }
      routes.add(route);
    }
    return text.toRequest(routes, first);
  }
}
