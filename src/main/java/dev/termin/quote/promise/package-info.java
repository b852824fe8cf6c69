/** The searches for a quote's earliest promise. */
@NullMarked
package dev.termin.quote.promise;

import org.jspecify.annotations.NullMarked;
