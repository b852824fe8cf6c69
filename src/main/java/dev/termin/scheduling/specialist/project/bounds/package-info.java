/** Proofs that a project cannot end before some time, or cannot keep its deadlines. */
@NullMarked
package dev.termin.scheduling.specialist.project.bounds;

import org.jspecify.annotations.NullMarked;
