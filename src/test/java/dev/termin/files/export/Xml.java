package dev.termin.files.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A well-formed XML document: a drawing, or a part of a workbook. */
public record Xml(Element root) {
  public static Xml of(byte[] bytes) {
    try {
      return new Xml(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(bytes))
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException malformed) {
      throw new AssertionError(malformed);
    }
  }

  public static Xml of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** All parts of a workbook, by their paths. */
  public static Map<String, Xml> partsOf(byte[] workbook) throws IOException {
    Path file = Files.write(Files.createTempFile("termin", ".xlsx"), workbook);
    Map<String, Xml> parts = new HashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(entry.getName(), of(zip.getInputStream(entry).readAllBytes()));
      }
    } finally {
      Files.delete(file);
    }
    return parts;
  }

  public List<Element> all(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  public List<String> texts(String tag) {
    return all(tag).stream().map(Element::getTextContent).toList();
  }

  /** The elements of a class, except for the legend's samples. */
  public List<Element> ofClass(String name) {
    return all("*").stream()
        .filter(element -> List.of(element.getAttribute("class").split(" ", -1)).contains(name))
        .filter(it -> !((Element) it.getParentNode()).getAttribute("class").equals("legend"))
        .toList();
  }
}
