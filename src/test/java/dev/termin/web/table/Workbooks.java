package dev.termin.web.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks part by part, as Excel lays them out, so that a test can say what is stored. */
final class Workbooks {
  static final int DATE = 1;
  static final int DATE_TIME = 2;
  static final int ELAPSED = 3;
  static final int THREE_DIGITS = 4;

  private static final String TYPES =
      """
      <Types>
      <Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
      <Override PartName="/xl/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml"/>
      </Types>""";
  private static final String STYLES =
      """
      <styleSheet><numFmts>
      <numFmt numFmtId="164" formatCode="[$-409]d\\-mmm\\-yy\\ h:mm;@"/><numFmt numFmtId="165" formatCode="000"/>
      </numFmts><cellXfs>
      <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/><xf numFmtId="165"/>
      </cellXfs></styleSheet>""";

  private Workbooks() {}

  static String text(String text) {
    return "t='inlineStr'><is><t>" + text + "</t></is>";
  }

  static String number(double value, int style) {
    return "s='" + style + "'><v>" + value + "</v>";
  }

  static String formula(String formula, String value) {
    return "><f>" + formula + "</f><v>" + value + "</v>";
  }

  /** The cells of CSV without quotation marks. */
  static List<List<String>> cells(String csv) {
    return csv.lines()
        .map(
            line ->
                Arrays.stream(line.split(",", -1))
                    .map(it -> it.matches("[\\d.]+") ? number(Double.parseDouble(it), 0) : text(it))
                    .toList())
        .toList();
  }

  static String sheet(List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows.get(row - 1)) {
        xml.append("<c r='").append(column++).append(row).append("' ").append(cell).append("</c>");
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  /** The sheets are named S1, S2 and so on. */
  static byte[] of(boolean from1904, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S%d' sheetId='%d' r:id='r%d'/>".formatted(i, i, i));
      links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
    }
    parts.put("[Content_Types].xml", TYPES);
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr date1904='%d'/><sheets>%s</sheets></workbook>"
            .formatted(from1904 ? 1 : 0, names));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return bytes.toByteArray();
  }
}
