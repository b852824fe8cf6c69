/** Describes the sheets and columns that a problem's tables may have. */
@org.jspecify.annotations.NullMarked
package dev.termin.web.table.layout;
