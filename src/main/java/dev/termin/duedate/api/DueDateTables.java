package dev.termin.duedate.api;

import dev.termin.files.table.Row;
import dev.termin.web.table.Column;
import dev.termin.web.table.Column.Kind;
import dev.termin.web.table.Entry;
import dev.termin.web.table.Table;
import dev.termin.web.table.TableLayout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The due date problems as tables: a row for each order. */
@Configuration(proxyBeanMethods = false)
class DueDateTables {
  private static final Column EARLINESS_RATE = Column.of("earlinessRate", Kind.NUMBER);
  private static final Column TARDINESS_RATE = Column.of("tardinessRate", Kind.NUMBER);

  @Bean
  TableLayout commonDueDateTable() {
    return new OrderTable(
        CommonDueDateQuestion.NAME,
        ofOrder(Column.RELEASE, EARLINESS_RATE, TARDINESS_RATE),
        true,
        List.of(Column.of("dueDateRate", Kind.NUMBER), Column.of("keepSequence", Kind.FLAG)),
        """
        order,duration,release,earlinessRate,tardinessRate,predecessors
        Frame,4,0,1,3,
        Shaft,2.5,0,1,2,
        Cover,6,1,2,2,
        Gear,3,2,1,4,Shaft
        """);
  }

  @Bean
  TableLayout onTimeTable() {
    return new OrderTable(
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
  }

  @Bean
  TableLayout maxTardinessTable() {
    return new OrderTable(
        MaxTardinessQuestion.NAME,
        ofOrder(Column.RELEASE),
        true,
        withCosts(
            List.of(
                Column.choice("rule", MaxTardinessRequest.Rule.values()),
                TARDINESS_RATE,
                Column.of("maxExponent", Kind.NUMBER)),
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
  }

  @Bean
  TableLayout totalWorkTable() {
    return new OrderTable(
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
  }

  @Bean
  TableLayout maxDeviationTable() {
    return new OrderTable(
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
  }

  private static List<Column> ofOrder(Column... further) {
    return Stream.concat(Stream.of(Column.ORDER, Column.DURATION), Stream.of(further)).toList();
  }

  private static List<Column> withCosts(List<Column> columns, String... costs) {
    return Stream.concat(columns.stream(), Stream.of(costs).map(Column::cost).flatMap(List::stream))
        .toList();
  }

  /**
   * One problem's table.
   *
   * @param ofRequest fields of the whole request, which any row may give
   */
  private record OrderTable(
      String problem,
      List<Column> ofOrder,
      boolean hasPrecedences,
      List<Column> ofRequest,
      String template)
      implements TableLayout {
    @Override
    public List<Column> columns() {
      List<Column> links = hasPrecedences ? List.of(Column.PREDECESSORS) : List.of();
      return Stream.of(ofOrder, links, ofRequest).flatMap(List::stream).toList();
    }

    @Override
    public void fill(Table table, Entry request) {
      request.read(ofRequest);
      Set<String> ids =
          table.rows().stream()
              .map(row -> table.text(row, Column.ORDER))
              .collect(Collectors.toSet());
      for (Row row : table.rows()) {
        request.add("orders", List.of(row)).read(ofOrder);
        for (String before : table.ids(row, Column.PREDECESSORS, ids)) {
          request
              .add("precedences", List.of(row))
              .put("before", before)
              .put("after", table.text(row, Column.ORDER));
        }
      }
    }
  }
}
