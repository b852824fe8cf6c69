/** An enquiry against today's plan, and what an answer to it means. Knows no solver. */
@NullMarked
package dev.termin.quote.model;

import org.jspecify.annotations.NullMarked;
