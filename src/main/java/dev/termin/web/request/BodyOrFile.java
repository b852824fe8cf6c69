package dev.termin.web.request;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the argument that a route reads from JSON or from a file, and then from the query. Unlike
 * {@code @RequestBody}, it goes on past a faulty value and leaves that absent. A later argument of
 * the type {@link dev.termin.web.error.Faults} gets the faults, as a {@code BindingResult} would.
 * Without one they are a 422 at once.
 */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface BodyOrFile {}
