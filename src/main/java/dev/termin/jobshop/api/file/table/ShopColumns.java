package dev.termin.jobshop.api.file.table;

import dev.termin.planning.file.WorkColumns;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import java.util.List;

/** The columns of a shop's orders and operations. */
final class ShopColumns {
  static final Column ORDER = Column.ORDER.naming("order");

  /** Joins orders to routes that are given for each product. */
  static final Column PRODUCT =
      Column.of(
              "product",
              Kind.NAME,
              "part, item, article, product id, part no, part number, part id, item code, sku")
          .asIncidental();

  static final Column QUANTITY =
      Column.of(
              "quantity",
              Kind.NUMBER,
              "qty, order quantity, order qty, operation quantity, qty to manufacture, original production quantity, quantity to produce, lot size, pieces, pcs")
          .asIncidental();

  static final Column FLOW_RATE = Column.of("flowRate", Kind.NUMBER);

  static final Column OPERATION =
      Column.of("id", Kind.TEXT)
          .headed(
              "operation, operation id, operation no, operation number, op, op no, oper, step, operation/activity, oper/act, activity, op id, op number, step no, task, task id, operation name, opr, operation type");

  static final Column SEQUENCE =
      Column.of(
          "sequence",
          Kind.NUMBER,
          "seq, operation sequence, op seq, sequence id, sequence no, sequence number, seq no");

  /** The number of ERPNext's job card, which rises along a route. */
  static final Column JOB_CARD = Column.of("jobCard", Kind.TEXT);

  static final Column STATUS =
      Column.of("status", Kind.TEXT, "state, job status, system status, operation status")
          .asIncidental();

  static final Column MACHINE =
      Column.of(
          "machine",
          Kind.NAME,
          "machine id, work center, work centre, work ctr, workstation, resource, machines, alternatives, machine name, machine no, machine number,"
              + " work center id, work center name, workstation type, work center no, resource group, usable machines, equipment, station, eligible machines");

  static final Column SETUP_TIME =
      Column.of("setupTime", Kind.DURATION, "setup, setup duration, est setup");

  static final Column PER_UNIT =
      Column.of("durationPerUnit", Kind.DURATION, "cycle time, unit time, piece time, time each");

  static final Column FAMILY = Column.of("family", Kind.NAME, "setup family, setup group");
  static final Column AFTER = Column.of("after", Kind.TEXT);
  static final Column PREDECESSORS = Column.PREDECESSORS;
  static final Column TRANSFER =
      Column.of(
          "transferQuantity", Kind.NUMBER, "transfer batch, transfer lot, send ahead quantity");
  static final Column PLANNED_MACHINE = Column.of("plannedMachine", Kind.TEXT).naming("machine");
  static final Column PLANNED_UNIT = Column.of("plannedUnit", Kind.WHOLE);
  static final Column PLANNED_ALTERNATIVE = Column.of("plannedAlternative", Kind.TEXT);

  static final List<Column> WAITS =
      List.of(Column.of("waitAfter", Kind.ELAPSED), Column.of("maxWaitAfter", Kind.ELAPSED));
  static final List<Column> OWN_LIMITS = Column.prefixed("operation.", WorkColumns.LIMITS);
  static final List<Column> OWN_TARGET = Column.prefixed("operation.", WorkColumns.TARGET);

  /** Those that fill the operation's field as they are. */
  static final List<Column> OF_OPERATION =
      Column.joined(
          List.of(
              FAMILY,
              WorkColumns.PAUSABLE,
              WorkColumns.CALENDAR,
              TRANSFER,
              WorkColumns.PLANNED_START,
              PLANNED_MACHINE,
              PLANNED_UNIT,
              WorkColumns.PINNED),
          WAITS,
          OWN_LIMITS,
          OWN_TARGET);

  static final List<Column> OF_ORDER =
      Column.joined(WorkColumns.LIMITS, WorkColumns.TARGET, List.of(FLOW_RATE));

  /**
   * An alternative's machine, duration and time per piece, where the row's own say something else.
   */
  static final List<Column> ALTERNATIVE_WORK =
      Column.prefixed("alternative.", List.of(MACHINE, Column.DURATION, PER_UNIT));

  static final List<Column> OF_ALTERNATIVE = WorkColumns.ofChoice("alternative", false);

  private ShopColumns() {}
}
