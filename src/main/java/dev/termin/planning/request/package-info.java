/** The parts of a request that shops and projects write alike. */
@NullMarked
package dev.termin.planning.request;

import org.jspecify.annotations.NullMarked;
