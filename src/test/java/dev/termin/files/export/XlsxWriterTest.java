package dev.termin.files.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class XlsxWriterTest {
  @Test
  void cellsAreTypedAndTextStaysText() throws IOException {
    Sheet<String> sheet =
        new Sheet<>(
            "Rows",
            List.of("=1+1", "a\u0001<b>\uD800", "_x0041_", "007"),
            List.of(
                Column.text("id", id -> id),
                Column.number("amount", id -> -1.5),
                Column.date("at", id -> "2027-01-04T06:00:00+01:00")));
    Map<String, Xml> parts = Xml.partsOf(XlsxWriter.write(List.of(sheet)));
    Xml page = Objects.requireNonNull(parts.get("xl/worksheets/sheet1.xml"));

    assertThat(Objects.requireNonNull(parts.get("xl/sharedStrings.xml")).texts("t"))
        .contains("=1+1", "a\uFFFD<b>\uFFFD", "_x005F_x0041_", "007");
    assertThat(page.all("f")).isEmpty();
    List<Element> row = page.all("c").subList(3, 6);
    assertThat(row).extracting(cell -> cell.getAttribute("t")).containsExactly("s", "n", "n");
    assertThat(row.get(1).getTextContent()).isEqualTo("-1.5");
    assertThat(row.get(2).getTextContent()).isEqualTo("46391.25");
    assertThat(page.all("pane").get(0).getAttribute("state")).isEqualTo("frozen");
    assertThat(page.all("col").get(2).getAttribute("width")).startsWith("22");
  }

  @Test
  void rowsBeyondOneBatchAreAllThere() throws IOException {
    List<Double> numbers = IntStream.range(0, 2500).mapToObj(i -> (double) i).toList();
    Sheet<Double> sheet = new Sheet<>("Rows", numbers, List.of(Column.number("n", n -> n)));
    Map<String, Xml> parts = Xml.partsOf(XlsxWriter.write(List.of(sheet)));
    List<String> values = Objects.requireNonNull(parts.get("xl/worksheets/sheet1.xml")).texts("v");
    assertThat(values.stream().skip(1).map(Double::valueOf)).containsExactlyElementsOf(numbers);
  }
}
