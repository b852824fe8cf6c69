package dev.termin.duedate.api;

import dev.termin.web.table.TableLayout;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.Column.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The due date problems as tables: a row for each order. */
@Configuration(proxyBeanMethods = false)
class DueDateTables {
  private static final Column EARLINESS_RATE =
      Column.of("earlinessRate", Kind.NUMBER, "earliness penalty, earliness weight");
  private static final Column TARDINESS_RATE =
      Column.of("tardinessRate", Kind.NUMBER, "tardiness penalty, tardiness weight");

  /** A heading "Due date" is likelier each order's wish than the one date for all. */
  private static final Column FIXED_DUE_DATE =
      Column.of("dueDate", Kind.TIME).headed("settings.dueDate");

  static final OrderTable COMMON =
      new OrderTable(
          CommonDueDateQuestion.NAME,
          ofOrder(Column.RELEASE, EARLINESS_RATE, TARDINESS_RATE),
          true,
          List.of(
              Column.of("dueDateRate", Kind.NUMBER),
              Column.of("keepSequence", Kind.FLAG),
              FIXED_DUE_DATE),
          """
        order,duration,release,earlinessRate,tardinessRate,predecessors
        Frame,4,0,1,3,
        Shaft,2.5,0,1,2,
        Cover,6,1,2,2,
        Gear,3,2,1,4,Shaft
        """);

  static final OrderTable ON_TIME =
      new OrderTable(
          OnTimeQuestion.NAME,
          ofOrder(Column.of("weight", Kind.NUMBER)),
          true,
          withCosts(List.of(Column.of("growth", Kind.NUMBER)), "earlinessCost", "slackCost"),
          """
        order,duration,weight,predecessors,slackCost.rate
        Frame,4,2,,1
        Shaft,2.5,1,,
        Cover,6,3,,
        Gear,3,1,Shaft,
        """);

  static final OrderTable MAX_TARDINESS =
      new OrderTable(
          MaxTardinessQuestion.NAME,
          ofOrder(Column.RELEASE),
          true,
          withCosts(
              List.of(
                  Column.choice("rule", MaxTardinessRequest.Rule.values()),
                  TARDINESS_RATE,
                  Column.of("maxExponent", Kind.NUMBER),
                  Column.of("fromRelease", Kind.FLAG)),
              "slackCost",
              "multiplierCost",
              "exponentCost"),
          """
        order,duration,release,predecessors,rule,slackCost.rate,slackCost.exponent
        Frame,4,0,,SLK,0.1,2
        Shaft,2.5,0,,,,
        Cover,6,1,,,,
        Gear,3,2,Shaft,,,
        """);

  static final OrderTable TOTAL_WORK =
      new OrderTable(
          TotalWorkQuestion.NAME,
          ofOrder(EARLINESS_RATE, TARDINESS_RATE),
          false,
          List.of(Column.of("multiplierRate", Kind.NUMBER)),
          """
        order,duration,earlinessRate,tardinessRate,multiplierRate
        Frame,4,1,3,5
        Shaft,2.5,1,2,
        Cover,6,2,2,
        Gear,3,1,4,
        """);

  static final OrderTable MAX_DEVIATION =
      new OrderTable(
          MaxDeviationQuestion.NAME,
          ofOrder(),
          false,
          List.of(),
          """
        order,duration
        Frame,4
        Shaft,2.5
        Cover,6
        Gear,3
        """);

  @Bean
  TableLayout commonDueDateTable() {
    return COMMON;
  }

  @Bean
  TableLayout onTimeTable() {
    return ON_TIME;
  }

  @Bean
  TableLayout maxTardinessTable() {
    return MAX_TARDINESS;
  }

  @Bean
  TableLayout totalWorkTable() {
    return TOTAL_WORK;
  }

  @Bean
  TableLayout maxDeviationTable() {
    return MAX_DEVIATION;
  }

  private static List<Column> ofOrder(Column... further) {
    return Stream.concat(Stream.of(Column.ORDER, Column.DURATION), Stream.of(further)).toList();
  }

  private static List<Column> withCosts(List<Column> columns, String... costs) {
    return Stream.concat(columns.stream(), Stream.of(costs).map(Column::cost).flatMap(List::stream))
        .toList();
  }
}
