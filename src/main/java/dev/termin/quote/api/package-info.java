/** The routes of quotes, with their request and result records. */
@NullMarked
package dev.termin.quote.api;

import org.jspecify.annotations.NullMarked;
