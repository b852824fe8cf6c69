package dev.termin.files.gantt;

import java.util.List;

/**
 * The words above a chart.
 *
 * @param standing the status, the objective and the gap
 * @param notes paragraphs, such as the members of a conflict
 */
public record Heading(String title, String standing, List<String> notes) {}
