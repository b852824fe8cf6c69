package dev.termin.files.export;

/** The two kinds of CSV that Excel opens, depending on the computer's region. */
public enum CsvStyle {
  /** Commas between cells, and decimal points. */
  COMMA(',', '.'),
  /** Semicolons between cells, and decimal commas. */
  SEMICOLON(';', ',');

  final char separator;
  final char decimalMark;

  CsvStyle(char separator, char decimalMark) {
    this.separator = separator;
    this.decimalMark = decimalMark;
  }
}
