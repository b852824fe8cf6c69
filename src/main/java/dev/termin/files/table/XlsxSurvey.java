package dev.termin.files.table;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.xml.XmlFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A pass over a workbook's XML before the library reads it. It refuses what would cost the library
 * time or memory out of proportion, and notes what the library does not tell.
 */
final class XlsxSurvey {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
  private static final int MAX_VALUE_LENGTH = 32_767;
  private static final int MAX_DEPTH = 100;
  private static final long MAX_FORMULA_WORK = 500_000_000;

  private final Set<String> uncalculated = new HashSet<>();
  private final Map<String, List<String>> merges = new HashMap<>();
  private final Map<String, String> sheetParts = new HashMap<>();
  private String partName = "";
  private boolean hasIsoDates;
  private boolean countsFrom1904;
  private long cells;
  private long arrayFormulas;
  private long sharedFormulas;
  private int longestFormula;
  private String address = "";
  private boolean holdsText;
  private boolean awaitsValue;

  XlsxSurvey(byte[] bytes) throws IOException {
    XMLInputFactory xml = XmlFiles.safeParser();
    try (ZipFile zip = XlsxPackage.open(bytes)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (InputStream content = zip.getInputStream(part)) {
          partName = part.getName();
          survey(xml.createXMLStreamReader(content));
        } catch (XMLStreamException notXml) {
          // Pictures and printer settings are parts too.
          if (part.getName().endsWith(".xml")) {
            throw XlsxPackage.damaged();
          }
        }
      }
    }
    // The library searches all array formulas for each cell, and rewrites each shared one.
    if (arrayFormulas * cells + sharedFormulas * longestFormula > MAX_FORMULA_WORK) {
      throw new FileTooLargeException("The workbook has too many formulas. Save it as CSV.");
    }
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /** Whether some cell holds its date as ISO 8601 text, a type that the library does not know. */
  boolean hasIsoDates() {
    return hasIsoDates;
  }

  /** The merged ranges of the sheet with this relationship id, such as {@code E2:E3}. */
  List<String> mergesOf(String sheetId) {
    return merges.getOrDefault(sheetParts.getOrDefault(sheetId, ""), List.of());
  }

  /** Whether some sheet has a formula at this address that was saved without its value. */
  boolean isUncalculated(String cellAddress) {
    return uncalculated.contains(cellAddress);
  }

  private void survey(XMLStreamReader part) throws XMLStreamException {
    int depth = 0;
    while (part.hasNext()) {
      int event = part.next();
      if (event == XMLStreamConstants.DTD) {
        throw new UnreadableFileException(
            "The workbook has a document type declaration, which no spreadsheet writes.");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        note(part);
      }
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
      depth -= part.isEndElement() ? 1 : 0;
      if (depth > MAX_DEPTH) {
        throw XlsxPackage.damaged();
      }
    }
  }

  private void note(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "workbookPr" ->
          countsFrom1904 |= List.of("1", "true").contains(attribute(element, "date1904"));
      case "mergeCell" ->
          merges
              .computeIfAbsent(fileName(partName), first -> new ArrayList<>())
              .add(attribute(element, "ref"));
      case "Relationship" -> {
        if (fileName(partName).startsWith("workbook")) {
          sheetParts.put(attribute(element, "Id"), fileName(attribute(element, "Target")));
        }
      }
      case "c" -> {
        hasIsoDates |= attribute(element, "t").equals("d");
        cells++;
        awaitsValue = false;
        address = attribute(element, "r");
        holdsText = attribute(element, "t").equals("str");
        if (!address.isEmpty() && !ADDRESS.matcher(address).matches()) {
          throw XlsxPackage.damaged();
        }
      }
      case "f" -> {
        arrayFormulas += attribute(element, "t").equals("array") ? 1 : 0;
        sharedFormulas += attribute(element, "t").equals("shared") ? 1 : 0;
        longestFormula = Math.max(longestFormula, element.getElementText().length());
        awaitsValue = !holdsText && uncalculated.add(address);
      }
      case "v" -> {
        int length = element.getElementText().length();
        if (length > MAX_VALUE_LENGTH) {
          throw XlsxPackage.damaged();
        }
        if (length > 0 && awaitsValue) {
          uncalculated.remove(address);
        }
      }
      default -> {}
    }
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
