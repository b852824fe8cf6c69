/** The library's solver for projects: a thin front of the one engine. */
@NullMarked
package dev.termin.project.solver;

import org.jspecify.annotations.NullMarked;
