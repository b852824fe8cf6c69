/** Due dates by a rule whose parameters are priced against the largest tardiness. */
@NullMarked
package dev.termin.duedate.solver.maxtardiness;

import org.jspecify.annotations.NullMarked;
