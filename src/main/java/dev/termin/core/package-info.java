/** The vocabulary that all problems share: costs, time, precedence and the means of a search. */
@NullMarked
package dev.termin.core;

import org.jspecify.annotations.NullMarked;
