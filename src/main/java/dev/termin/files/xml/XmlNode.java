package dev.termin.files.xml;

import dev.termin.files.UnreadableFileException;
import dev.termin.files.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element with either text or children. Namespaces and attributes are not kept.
 *
 * @param line where it begins in the file that it was read from; else 0
 */
public record XmlNode(String name, int line, String text, List<XmlNode> children) {
  public static XmlNode of(String name) {
    return new XmlNode(name, 0, "", new ArrayList<>());
  }

  /** Appends a child with this text, unless the value is null. */
  public XmlNode with(String child, @Nullable Object value) {
    if (value != null) {
      children.add(new XmlNode(child, 0, value.toString(), List.of()));
    }
    return this;
  }

  /** Appends an empty child, and returns that. */
  public XmlNode add(String child) {
    XmlNode added = of(child);
    children.add(added);
    return added;
  }

  /** The text of the first child of that name; empty if there is none. */
  public String text(String child) {
    return all(child).findFirst().map(XmlNode::text).orElse("");
  }

  /** The elements at the end of this path of names. */
  public Stream<XmlNode> all(String... path) {
    Stream<XmlNode> found = Stream.of(this);
    for (String step : path) {
      found = found.flatMap(node -> node.children.stream()).filter(node -> node.name.equals(step));
    }
    return found;
  }

  /** A fault in the child of that name, or else in the element itself. */
  public UnreadableFileException fault(String child, String complaint) {
    return new UnreadableFileException(
        "Line %d, '%s': %s %s"
            .formatted(
                all(child).findFirst().orElse(this).line,
                child,
                UserText.quoted(text(child)),
                complaint));
  }
}
