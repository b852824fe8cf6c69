/** Finds the earliest end of an enquiry, in the plan's gaps or by moving other work. */
@NullMarked
package dev.termin.quote.solver;

import org.jspecify.annotations.NullMarked;
