/** Proofs that a project cannot end before some time, or cannot keep its deadlines. */
@NullMarked
package dev.termin.project.solver.bounds;

import org.jspecify.annotations.NullMarked;
