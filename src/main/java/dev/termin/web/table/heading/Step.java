package dev.termin.web.table.heading;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one step, in a table whose rows hold several.
 *
 * @param headings by the name of the layout's column
 * @param machine the step's machine, if its one column is headed by that
 */
public record Step(Map<String, Heading> headings, @Nullable String machine) {}
