/** A job shop as a table or a workbook, as it is read and written. */
@org.jspecify.annotations.NullMarked
package dev.termin.jobshop.api.file.table;
