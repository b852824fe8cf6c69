/** One due date for all orders: the survey's Algorithms 1 to 4, and the cases that are NP-hard. */
@NullMarked
package dev.termin.duedate.solver.common;

import org.jspecify.annotations.NullMarked;
