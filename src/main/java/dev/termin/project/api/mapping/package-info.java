/** Checks a project's request, and builds the model from it. */
@NullMarked
package dev.termin.project.api.mapping;

import org.jspecify.annotations.NullMarked;
