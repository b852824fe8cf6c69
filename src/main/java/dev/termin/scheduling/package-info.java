/**
 * Solves a model: the entry, the stages and the one portfolio. Plain Java, and internal to Termin.
 */
@NullMarked
package dev.termin.scheduling;

import org.jspecify.annotations.NullMarked;
