/** Reads requests, and holds the parts that the requests of all problems share. */
@NullMarked
package dev.termin.web.request;

import org.jspecify.annotations.NullMarked;
