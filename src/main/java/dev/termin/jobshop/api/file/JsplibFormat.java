package dev.termin.jobshop.api.file;

import dev.termin.files.TextLine;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.request.ShopOperation;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.Records;
import java.util.ArrayList;
import java.util.List;

/**
 * The format of JSPLIB and the OR-Library: the header, then a row for each order with a machine and
 * a duration for each operation. Rows may differ in length. Machines count from 0, or from 1 if no
 * row names machine 0.
 */
public final class JsplibFormat implements BenchmarkFormat {
  @Override
  public String name() {
    return "jsplib";
  }

  @Override
  public boolean resembles(BenchmarkText text) {
    return text.header().size() == 2
        && (text.hasNumbersPerMachine(2)
            || (text.hasRowsPerOrder(1) && !text.hasNumbersPerMachine(1)));
  }

  @Override
  public boolean isUsual(BenchmarkText text) {
    return text.rows().stream().allMatch(row -> row.size() == 2 * text.machines());
  }

  @Override
  public JobShopRequest read(BenchmarkText text) {
    text.header().requireSize(2, "orders and machines");
    int machines = text.machines();
    text.requireRows(text.orders());
    int first = BenchmarkText.firstMachine(text.rows(), 2);
    List<List<ShopOperation>> routes = new ArrayList<>();
    for (TextLine row : text.rows()) {
      row.requireSize(row.size() + row.size() % 2, "a machine and a duration for each operation");
      List<ShopOperation> route = new ArrayList<>();
      for (int i = 0; i < row.size(); i += 2) {
        route.add(
            ShopOperation.of(
                BenchmarkText.machine(row, i, first, machines),
                BenchmarkText.duration(row, i + 1)));
      }
      routes.add(route);
    }
    text.requireFewIdleMachines(
        routes.stream().flatMap(List::stream).map(ShopOperation::machine).distinct().count());
    JobShopRequest request = text.toRequest(routes, first);
    return isUsual(text)
        ? request
        : Records.with(
            request,
            "warnings",
            List.of(
                Remark.at(
                    Pointer.ROOT,
                    "Not every row has an operation for each machine. Each order's route is read as its row lists it.")));
  }
}
