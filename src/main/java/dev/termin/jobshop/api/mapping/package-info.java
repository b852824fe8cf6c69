/** Checks a job shop's request, and builds the model from it. */
@NullMarked
package dev.termin.jobshop.api.mapping;

import org.jspecify.annotations.NullMarked;
