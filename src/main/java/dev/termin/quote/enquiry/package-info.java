/** A quote as a question about the one model, and what explains its answer. Knows no solver. */
@NullMarked
package dev.termin.quote.enquiry;

import org.jspecify.annotations.NullMarked;
