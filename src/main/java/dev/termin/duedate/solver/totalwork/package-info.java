/** Due dates that are a multiple of the work (TWK), with the least earliness and tardiness. */
@NullMarked
package dev.termin.duedate.solver.totalwork;

import org.jspecify.annotations.NullMarked;
