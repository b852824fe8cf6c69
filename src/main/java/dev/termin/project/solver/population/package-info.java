/** The heuristic search for wide projects: task lists, bred and turned into schedules. */
@NullMarked
package dev.termin.project.solver.population;

import org.jspecify.annotations.NullMarked;
