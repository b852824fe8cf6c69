/**
 * What the portfolio and its engines agree on: the stage to be solved, and how an engine takes
 * turns at it.
 */
@NullMarked
package dev.termin.scheduling.engine;

import org.jspecify.annotations.NullMarked;
