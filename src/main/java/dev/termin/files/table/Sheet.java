package dev.termin.files.table;

import java.util.List;

/** A workbook's sheet, without its empty rows. */
public record Sheet(String name, boolean hidden, List<Row> rows) {}
