/** A project as a table or a workbook, as it is read and written. */
@org.jspecify.annotations.NullMarked
package dev.termin.project.api.file.table;
