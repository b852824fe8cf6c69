/** Bounds and exact searches on the disjunctive graph. */
@NullMarked
package dev.termin.scheduling.specialist.jobshop.proof;

import org.jspecify.annotations.NullMarked;
