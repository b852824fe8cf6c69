/** The sum of all penalties: its start times, search and bounds, and the tidying of schedules. */
@NullMarked
package dev.termin.jobshop.solver.total;

import org.jspecify.annotations.NullMarked;
