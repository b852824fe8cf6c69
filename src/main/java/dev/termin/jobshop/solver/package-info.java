/** The job shop's algorithms, entered through {@link dev.termin.jobshop.solver.JobShopSolver}. */
@NullMarked
package dev.termin.jobshop.solver;

import org.jspecify.annotations.NullMarked;
