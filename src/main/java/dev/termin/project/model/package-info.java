/**
 * The library's project, its schedules and their checker, as fronts of the one model. Knows no
 * solver.
 */
@NullMarked
package dev.termin.project.model;

import org.jspecify.annotations.NullMarked;
