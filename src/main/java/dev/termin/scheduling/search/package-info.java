/** The general search, for any model: simulated annealing, and the final placement. */
@NullMarked
package dev.termin.scheduling.search;

import org.jspecify.annotations.NullMarked;
