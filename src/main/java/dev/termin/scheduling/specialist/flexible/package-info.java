/** Tabu search for a minimax objective with alternative machines, breaks and setups. */
@NullMarked
package dev.termin.scheduling.specialist.flexible;

import org.jspecify.annotations.NullMarked;
