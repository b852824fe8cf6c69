/** Reads what cells hold: names, numbers, lengths of time and dates. */
@org.jspecify.annotations.NullMarked
package dev.termin.web.table.value;
