package dev.termin.files.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private static final Sheet<String> SHEET =
      new Sheet<>(
          "Rows",
          List.of("Łódź; \"1.5\""),
          List.of(
              Column.text("id", id -> id),
              Column.text("unused", id -> null),
              Column.number("small", id -> -0.000_000_15),
              Column.number("large", id -> 2e10),
              Column.date("at", id -> "2027-03-28T03:00:00+02:00")));

  @Test
  void writesWhatExcelReadsInEitherRegion() {
    assertThat(text(SHEET, CsvStyle.COMMA))
        .isEqualTo(
            "\uFEFFid,small,large,at\r\n\"Łódź; \"\"1.5\"\"\",-0.00000015,20000000000,2027-03-28 03:00:00\r\n");
    assertThat(text(SHEET, CsvStyle.SEMICOLON))
        .isEqualTo(
            "\uFEFFid;small;large;at\r\n\"Łódź; \"\"1.5\"\"\";-0,00000015;20000000000;2027-03-28 03:00:00\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+1", "-1", "@A1", "\t=1", "\r=1", " =1", "\"=1", "a;=1", "a,=1", "a\n=1"})
  void noCellBeginsAsAFormulaWhicheverSeparatorIsAssumed(String id) {
    Sheet<String> sheet = new Sheet<>("Rows", List.of(id), List.of(Column.text("id", it -> it)));
    for (CsvStyle style : CsvStyle.values()) {
      String csv = text(sheet, style);
      assertThat(csv.split("[,;\t\r\n]")).noneMatch(cell -> cell.matches("[ \"]*[-=+@].*"));
      assertThat(csv.replaceAll("['\"]", "")).contains(id.replace("\"", ""));
    }
  }

  @Test
  void ordinaryIdsStayAsTheyAre() {
    assertThat(Formulas.defused("A-1, b=2 @ c")).isEqualTo("A-1, b=2 @ c");
  }

  private static String text(Sheet<?> sheet, CsvStyle style) {
    return new String(CsvWriter.write(sheet, style), StandardCharsets.UTF_8);
  }
}
