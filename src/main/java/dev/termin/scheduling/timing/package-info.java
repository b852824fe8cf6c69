/**
 * Placing work in time: the model as arrays, calendars, setups, links, time windows and resource
 * profiles.
 */
@NullMarked
package dev.termin.scheduling.timing;

import org.jspecify.annotations.NullMarked;
