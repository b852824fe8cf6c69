/** Checks those parts, and turns them into the model. */
@NullMarked
package dev.termin.planning.mapping;

import org.jspecify.annotations.NullMarked;
