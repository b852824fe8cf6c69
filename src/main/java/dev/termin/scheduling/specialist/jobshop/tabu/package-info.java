/** Tabu search with path relinking on the disjunctive graph. */
@NullMarked
package dev.termin.scheduling.specialist.jobshop.tabu;

import org.jspecify.annotations.NullMarked;
