/** Termin, a REST service that schedules work and assigns due dates. */
@NullMarked
package dev.termin;

import org.jspecify.annotations.NullMarked;
