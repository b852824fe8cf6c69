/** The project's algorithms, entered through {@link dev.termin.project.solver.ProjectSolver}. */
@NullMarked
package dev.termin.project.solver;

import org.jspecify.annotations.NullMarked;
