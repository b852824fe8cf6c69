/** What the due date solvers share. Each problem's algorithms have a package below. */
@NullMarked
package dev.termin.duedate.solver;

import org.jspecify.annotations.NullMarked;
