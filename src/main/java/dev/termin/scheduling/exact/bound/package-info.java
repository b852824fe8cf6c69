/** Lower bounds for any model. */
@NullMarked
package dev.termin.scheduling.exact.bound;

import org.jspecify.annotations.NullMarked;
