/** Projects over HTTP: the request and result, and their mapping to and from the model. */
@NullMarked
package dev.termin.project.api;

import org.jspecify.annotations.NullMarked;
