/** The job shop over HTTP: its request and result, and their mapping to and from the model. */
@NullMarked
package dev.termin.jobshop.api;

import org.jspecify.annotations.NullMarked;
