/** A schedule that is changed one move at a time, and knows what each move costs. */
@NullMarked
package dev.termin.scheduling.search.state;

import org.jspecify.annotations.NullMarked;
