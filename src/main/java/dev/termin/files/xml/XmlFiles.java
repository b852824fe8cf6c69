package dev.termin.files.xml;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Reads and writes a tree of {@link XmlNode}s. */
public final class XmlFiles {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TEXT = 32_767;

  private XmlFiles() {}

  /** A parser that resolves no entity. Its user must refuse a document type declaration. */
  public static XMLInputFactory safeParser() {
    XMLInputFactory xml = XMLInputFactory.newFactory();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return xml;
  }

  /** The root. Elements with the skipped names are left out, with all that is in them. */
  public static XmlNode read(String xml, Set<String> skipped) {
    try {
      XMLStreamReader reader =
          safeParser().createXMLStreamReader(new StringReader(xml.stripLeading()));
      while (reader.next() != XMLStreamConstants.START_ELEMENT) {
        if (reader.getEventType() == XMLStreamConstants.DTD) {
          throw new UnreadableFileException(
              "The file has a document type declaration, which is not read.");
        }
      }
      return element(reader, skipped, 0);
    } catch (XMLStreamException malformed) {
      Location at = malformed.getLocation();
      throw new UnreadableFileException(
          "The file is not well-formed XML%s. It may be cut off."
              .formatted(at == null ? "" : " in line " + at.getLineNumber()));
    }
  }

  /** In UTF-8. */
  public static byte[] write(XmlNode root, String namespace) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
      writer.writeCharacters("\n");
      writer.writeStartElement(root.name());
      writer.writeDefaultNamespace(namespace);
      writeContent(writer, root, "\n");
      writer.close();
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static XmlNode element(XMLStreamReader reader, Set<String> skipped, int depth)
      throws XMLStreamException {
    String name = reader.getLocalName();
    int line = reader.getLocation().getLineNumber();
    if (depth > MAX_DEPTH) {
      throw new UnreadableFileException("Line " + line + " is nested too deeply.");
    }
    StringBuilder text = new StringBuilder();
    List<XmlNode> children = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isStartElement()) {
        XmlNode child = element(reader, skipped, depth + 1);
        if (!skipped.contains(child.name())) {
          children.add(child);
        }
      } else if (reader.isCharacters() && children.isEmpty()) {
        text.append(reader.getText());
      }
    }
    return new XmlNode(
        name,
        line,
        UserText.shortened(text.toString().strip(), MAX_TEXT - 1),
        List.copyOf(children));
  }

  private static void writeContent(XMLStreamWriter writer, XmlNode node, String indent)
      throws XMLStreamException {
    writer.writeCharacters(UserText.printable(node.text()));
    for (XmlNode child : node.children()) {
      writer.writeCharacters(indent + "\t");
      writer.writeStartElement(child.name());
      writeContent(writer, child, indent + "\t");
    }
    writer.writeCharacters(node.children().isEmpty() ? "" : indent);
    writer.writeEndElement();
  }
}
