/** A project as a model for CP-SAT. */
@NullMarked
package dev.termin.project.solver.cpsat;

import org.jspecify.annotations.NullMarked;
