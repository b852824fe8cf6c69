/** A project as the caller writes it. */
@NullMarked
package dev.termin.project.api.request;

import org.jspecify.annotations.NullMarked;
