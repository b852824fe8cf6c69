/** Turns a request's dates and shift calendars into times, and a result's times into dates. */
@NullMarked
package dev.termin.web.time;

import org.jspecify.annotations.NullMarked;
