/** The library's solver for job shops: a thin front of the one engine. */
@NullMarked
package dev.termin.jobshop.solver;

import org.jspecify.annotations.NullMarked;
