/** The real shop floor: alternative machines, working time and setups. */
@NullMarked
package dev.termin.jobshop.solver.floor;

import org.jspecify.annotations.NullMarked;
