/** Finds a table's header, and what each of its headings means. */
@org.jspecify.annotations.NullMarked
package dev.termin.web.table.heading;
