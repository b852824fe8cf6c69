/** The makespan of a resource-constrained project: Servakh's algorithm, and the genetic search. */
@NullMarked
package dev.termin.scheduling.specialist.project;

import org.jspecify.annotations.NullMarked;
