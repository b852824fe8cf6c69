/** The start times of least total penalty for fixed sequences, from a convex-cost flow. */
@NullMarked
package dev.termin.scheduling.timing.flow;

import org.jspecify.annotations.NullMarked;
