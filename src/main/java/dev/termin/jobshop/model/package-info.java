/** The job shop, its schedules and their checker. Knows no solver. */
@NullMarked
package dev.termin.jobshop.model;

import org.jspecify.annotations.NullMarked;
