/** Due dates that lie as close as they can to the orders' ends. */
@NullMarked
package dev.termin.duedate.solver.maxdeviation;

import org.jspecify.annotations.NullMarked;
