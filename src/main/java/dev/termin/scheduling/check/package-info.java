/**
 * The one checker, with a class for each rule. It shares no logic with the searches, so it can
 * catch them.
 */
@NullMarked
package dev.termin.scheduling.check;

import org.jspecify.annotations.NullMarked;
