/** The library's solver for quotes: a thin front of the searches in {@code quote.promise}. */
@NullMarked
package dev.termin.quote.solver;

import org.jspecify.annotations.NullMarked;
