/** Servakh's geometric algorithm: a schedule as a shortest path, with one axis for each chain. */
@NullMarked
package dev.termin.scheduling.specialist.project.geometric;

import org.jspecify.annotations.NullMarked;
