/** Runs CP-SAT in child processes, which can crash or be killed without harm to the service. */
@NullMarked
package dev.termin.cpsat;

import org.jspecify.annotations.NullMarked;
