/** Writes tables as CSV and XLSX. Knows no problem. */
@NullMarked
package dev.termin.files.export;

import org.jspecify.annotations.NullMarked;
