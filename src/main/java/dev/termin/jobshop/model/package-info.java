/**
 * The library's job shop, its schedules and their checker, as fronts of the one model. Knows no
 * solver.
 */
@NullMarked
package dev.termin.jobshop.model;

import org.jspecify.annotations.NullMarked;
