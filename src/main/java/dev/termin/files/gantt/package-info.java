/** Draws Gantt charts as SVG. Knows no problem. */
@NullMarked
package dev.termin.files.gantt;

import org.jspecify.annotations.NullMarked;
