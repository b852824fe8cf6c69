/** The one model of shops, projects and quotes, and its schedule. Knows no solver. */
@NullMarked
package dev.termin.scheduling.model;

import org.jspecify.annotations.NullMarked;
