package dev.termin.jobshop.api.file.table;

import static dev.termin.jobshop.api.file.table.ShopColumns.AFTER;
import static dev.termin.jobshop.api.file.table.ShopColumns.ALTERNATIVE_WORK;
import static dev.termin.jobshop.api.file.table.ShopColumns.FAMILY;
import static dev.termin.jobshop.api.file.table.ShopColumns.JOB_CARD;
import static dev.termin.jobshop.api.file.table.ShopColumns.MACHINE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.OF_ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.OPERATION;
import static dev.termin.jobshop.api.file.table.ShopColumns.ORDER;
import static dev.termin.jobshop.api.file.table.ShopColumns.PER_UNIT;
import static dev.termin.jobshop.api.file.table.ShopColumns.PLANNED_ALTERNATIVE;
import static dev.termin.jobshop.api.file.table.ShopColumns.PLANNED_UNIT;
import static dev.termin.jobshop.api.file.table.ShopColumns.PREDECESSORS;
import static dev.termin.jobshop.api.file.table.ShopColumns.PRODUCT;
import static dev.termin.jobshop.api.file.table.ShopColumns.QUANTITY;
import static dev.termin.jobshop.api.file.table.ShopColumns.SEQUENCE;
import static dev.termin.jobshop.api.file.table.ShopColumns.SETUP_TIME;
import static dev.termin.jobshop.api.file.table.ShopColumns.STATUS;

import dev.termin.files.table.Row;
import dev.termin.planning.file.SettingsSheet;
import dev.termin.planning.file.WorkColumns;
import dev.termin.web.table.Table;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Dialect;
import dev.termin.web.table.layout.Dialect.Trait;
import dev.termin.web.table.layout.SheetLayout;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The sheets of orders, operations and alternatives, and the ERP exports that stand for them. */
final class ShopLayouts {
  /** Only a schedule that this service wrote has this heading. */
  static final String ROUTE_POSITION = "routePosition";

  private static final Dialect EXPORT =
      Dialect.of(Trait.EXPORT, ROUTE_POSITION)
          .reading(SEQUENCE, ROUTE_POSITION)
          .reading(WorkColumns.PLANNED_START, "start")
          .reading(WorkColumns.PLANNED_START.twin(), "startAt")
          .reading(PLANNED_UNIT, "unit")
          .reading(PLANNED_ALTERNATIVE, "alternative")
          .skipping(
              "setupStart, setupStartAt, end, endAt, earliness, tardiness, penalty, critical, enquiry, moved");

  /** Its work order is one step of a manufacturing order, and its durations are minutes. */
  private static final Dialect ODOO =
      Dialect.of(
              Trait.ERP,
              "manufacturing order, work order",
              "manufacturing order, expected duration",
              "manufacturing order/reference",
              "production_id, duration_expected",
              "reference, work orders/work center")
          .reading(
              ORDER, "manufacturing order, manufacturing order/reference, production_id, reference")
          .reading(OPERATION, "work order, name, work orders, work orders/work order")
          .reading(MACHINE, "work center/work center, work orders/work center")
          .reading(
              Column.DURATION,
              ChronoUnit.MINUTES,
              "expected duration, duration_expected, work orders/expected duration")
          .reading(
              WorkColumns.PLANNED_START,
              "start, planned date, scheduled start date, date_start, work orders/start")
          .reading(WorkColumns.DUE, "deadline, manufacturing order/deadline")
          .reading(STATUS, "work orders/status")
          .skipping(
              "id, end, scheduled end date, real duration, duration, duration per unit, duration deviation");

  private static final Dialect ERPNEXT_JOB_CARDS =
      Dialect.of(
              Trait.ERP,
              "work order, workstation, expected time required (in mins)",
              "work order, workstation, qty to manufacture",
              "work order, workstation, sequence id",
              "work_order, workstation, for_quantity")
          .reading(JOB_CARD, "id, name")
          .reading(
              Column.DURATION,
              ChronoUnit.MINUTES,
              "expected time required (in mins), time_required")
          .reading(QUANTITY, "for_quantity")
          .reading(WorkColumns.PLANNED_START, "expected start date")
          .skipping("expected end date");

  private static final Dialect ERPNEXT_WORK_ORDERS =
      Dialect.of(Trait.ERP, "operation (operations), workstation (operations)")
          .reading(OPERATION, "operation (operations)")
          .reading(MACHINE, "workstation (operations)")
          .reading(
              Column.DURATION, ChronoUnit.MINUTES, "operation time (operations), time (operations)")
          .reading(SEQUENCE, "sequence id (operations)")
          .reading(STATUS, "status (operations)")
          .skipping("id (operations)");

  private static final Dialect SAP =
      Dialect.of(
              Trait.ERP,
              "order, work center, system status",
              "order, work center, operation short text",
              "order, work center, operation quantity (meinh)",
              "order, work center, processing time (beaze)")
          .reading(WorkColumns.DUE, "LatstFinishDateExectn, latest finish date, basic finish date");

  static final SheetLayout OPERATIONS =
      SheetLayout.of(
              "Operations, schedule, routing, routings, routes, steps, work orders, job cards, plan",
              SheetLayout.Form.LIST,
              Column.joined(
                  List.of(
                      ORDER,
                      OPERATION,
                      MACHINE,
                      Column.DURATION,
                      SETUP_TIME,
                      PER_UNIT,
                      Column.UNIT,
                      QUANTITY,
                      SEQUENCE,
                      PRODUCT,
                      STATUS,
                      AFTER,
                      PREDECESSORS),
                  OF_ORDER,
                  OF_OPERATION,
                  WorkColumns.NEEDS,
                  WorkColumns.PROGRESS,
                  ALTERNATIVE_WORK,
                  OF_ALTERNATIVE,
                  List.of(PLANNED_ALTERNATIVE, JOB_CARD),
                  MachineList.IN_MAIN_TABLE,
                  SettingsSheet.IN_MAIN_TABLE))
          .needing(ORDER, PRODUCT)
          .needing(MACHINE)
          .needing(Column.DURATION, PER_UNIT)
          .speaking(EXPORT, ODOO, ERPNEXT_JOB_CARDS, ERPNEXT_WORK_ORDERS, SAP)
          .withSteps(MACHINE, Column.DURATION, OPERATION, SETUP_TIME, FAMILY);

  static final SheetLayout ORDERS =
      SheetLayout.of(
              "Orders, jobs, order list, production orders, manufacturing orders, work orders, customer orders, due dates",
              SheetLayout.Form.LIST,
              Column.joined(
                  List.of(ORDER, PRODUCT, QUANTITY, FAMILY), OF_ORDER, List.of(WorkColumns.REMARK)))
          .needing(ORDER);

  static final SheetLayout ALTERNATIVES =
      SheetLayout.of(
              "Alternatives, alternative machines",
              SheetLayout.Form.LIST,
              Column.joined(
                  List.of(
                      ORDER,
                      OPERATION,
                      MACHINE,
                      Column.DURATION,
                      SETUP_TIME,
                      PER_UNIT,
                      Column.UNIT),
                  WorkColumns.ofChoice("alternative", true)))
          .needing(ORDER)
          .needing(OPERATION)
          .needing(MACHINE);

  private ShopLayouts() {}

  /** False for a row that a planner has added to an export, which is read as any table's. */
  static boolean isExported(Table table, Row row) {
    return table.is(Trait.EXPORT) && table.isFilled(row, SEQUENCE);
  }
}
