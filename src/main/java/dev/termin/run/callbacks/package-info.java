/** Tells callers, by signed POSTs that are retried, that their jobs have ended. */
@NullMarked
package dev.termin.run.callbacks;

import org.jspecify.annotations.NullMarked;
