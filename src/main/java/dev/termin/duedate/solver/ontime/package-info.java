/**
 * Slack due dates that are never missed.
 *
 * <p>The last order starts at the slack q, and any other is early by the work from its own start
 * until then. So every sequence here runs <em>backward</em>, from the last order to the first: an
 * order's earliness is then its completion time, with the last order taking no time.
 */
@NullMarked
package dev.termin.duedate.solver.ontime;

import org.jspecify.annotations.NullMarked;
