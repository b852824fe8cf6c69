/** The one CP-SAT model, with a method for each rule, and when it gets its turns. */
@NullMarked
package dev.termin.scheduling.exact.sat;

import org.jspecify.annotations.NullMarked;
