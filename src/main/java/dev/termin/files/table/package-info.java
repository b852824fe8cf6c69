/** Turns CSV and XLSX into rows of cells, and reads the ways people spell numbers and dates. */
@NullMarked
package dev.termin.files.table;

import org.jspecify.annotations.NullMarked;
