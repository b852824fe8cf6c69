/** A project's result, verdict and conflict, in the caller's ids, units and words. */
@NullMarked
package dev.termin.project.api.result;

import org.jspecify.annotations.NullMarked;
