/** Due dates over HTTP: five requests, one result, and their mapping. */
@NullMarked
package dev.termin.duedate.api;

import org.jspecify.annotations.NullMarked;
