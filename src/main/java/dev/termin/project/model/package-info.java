/** A project with renewable resources, its schedules and their checker. Knows no solver. */
@NullMarked
package dev.termin.project.model;

import org.jspecify.annotations.NullMarked;
