/** The parts that the results of all problems share, and how numbers are written. */
@NullMarked
package dev.termin.web.result;

import org.jspecify.annotations.NullMarked;
