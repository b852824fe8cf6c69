/** The makespan of projects whose tasks have several modes, or make and use materials. */
@NullMarked
package dev.termin.scheduling.specialist.project.modes;

import org.jspecify.annotations.NullMarked;
