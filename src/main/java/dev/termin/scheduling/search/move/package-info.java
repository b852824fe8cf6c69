/** The neighbourhoods of the general search. */
@NullMarked
package dev.termin.scheduling.search.move;

import org.jspecify.annotations.NullMarked;
