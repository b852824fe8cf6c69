/**
 * The sheets and columns that the workbooks of shops and projects share, as they are read and
 * written.
 */
@org.jspecify.annotations.NullMarked
package dev.termin.planning.file;
