/**
 * What the due date solvers share. Each problem's algorithms have a package below. They follow the
 * survey by Gordon, Smotrjaev and Tarasevich, "Scheduling under due date assignment" (2004).
 */
@NullMarked
package dev.termin.duedate.solver;

import org.jspecify.annotations.NullMarked;
