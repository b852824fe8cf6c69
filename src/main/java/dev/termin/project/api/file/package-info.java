/** A project from a table or a benchmark file, and its result as sheets and a chart. */
@NullMarked
package dev.termin.project.api.file;

import org.jspecify.annotations.NullMarked;
