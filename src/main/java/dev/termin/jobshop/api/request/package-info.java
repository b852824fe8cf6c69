/** A job shop as the caller writes it. */
@NullMarked
package dev.termin.jobshop.api.request;

import org.jspecify.annotations.NullMarked;
