package dev.termin.project.api.file.mspdi;

import dev.termin.files.UserText;
import dev.termin.files.xml.XmlNode;
import dev.termin.web.table.value.Spellings;
import java.util.HashSet;
import java.util.Set;

/** Makes ids of names, which MS Project lets repeat or be empty. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  /** Also free of what separates the items of a list in a cell. */
  String of(XmlNode element) {
    String name = UserText.shortened(element.text("Name").replaceAll("[;|\\s]+", " ").strip(), 200);
    return claim(name.isEmpty() ? element.name() + " " + element.text("UID") : name);
  }

  String claim(String wanted) {
    String name = wanted;
    for (int copy = taken.size() + 1; !taken.add(Spellings.key(name)); copy++) {
      name = wanted + " #" + copy;
    }
    return name;
  }
}
