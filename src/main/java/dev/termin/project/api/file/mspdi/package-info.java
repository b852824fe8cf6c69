/** MS Project's XML format, the Microsoft Project Data Interchange. */
package dev.termin.project.api.file.mspdi;
