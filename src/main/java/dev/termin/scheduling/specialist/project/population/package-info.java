/** The heuristic search for wide projects: task lists, bred and turned into schedules. */
@NullMarked
package dev.termin.scheduling.specialist.project.population;

import org.jspecify.annotations.NullMarked;
