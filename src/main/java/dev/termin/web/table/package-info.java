/** Reads a table into a request, by the layout that each problem declares. Knows no problem. */
@NullMarked
package dev.termin.web.table;

import org.jspecify.annotations.NullMarked;
