/** Annealing for convex earliness and tardiness costs, with exact start times after every move. */
@NullMarked
package dev.termin.scheduling.specialist.justintime;

import org.jspecify.annotations.NullMarked;
