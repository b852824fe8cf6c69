/** The routes that every problem has, and their description in OpenAPI. */
@NullMarked
package dev.termin.web;

import org.jspecify.annotations.NullMarked;
