/** The papers' algorithms and the tuned searches, each on its own arrays, and what they share. */
@NullMarked
package dev.termin.scheduling.specialist;

import org.jspecify.annotations.NullMarked;
