/** Runs solves of any problem within the machine's means, and measures them. */
@NullMarked
package dev.termin.run;

import org.jspecify.annotations.NullMarked;
