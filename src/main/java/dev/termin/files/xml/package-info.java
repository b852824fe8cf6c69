/** XML as a small tree, read without entities and written with only printable text. */
package dev.termin.files.xml;
