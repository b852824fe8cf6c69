/** The methods that a caller of the library, or of the API, can force on a job shop. */
@NullMarked
package dev.termin.jobshop.solver.common;

import org.jspecify.annotations.NullMarked;
