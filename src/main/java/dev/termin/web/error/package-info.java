/** Finds words and JSON Pointers for what is wrong, and answers with RFC 9457 problem details. */
@NullMarked
package dev.termin.web.error;

import org.jspecify.annotations.NullMarked;
