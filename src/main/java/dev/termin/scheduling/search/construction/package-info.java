/** First schedules for any model, from scratch or from today's plan. */
@NullMarked
package dev.termin.scheduling.search.construction;

import org.jspecify.annotations.NullMarked;
