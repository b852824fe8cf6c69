package dev.termin.web.table.value;

import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.error.Remarks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The warnings of one file. Each topic is raised once, however many cells it concerns. */
public final class Notes {
  private final Remarks warnings = new Remarks();
  private final Set<String> topics = new HashSet<>();

  public void add(String detail) {
    add(detail, Pointer.ROOT, detail);
  }

  public void add(String topic, Pointer at, String detail) {
    if (topics.add(topic)) {
      warnings.add(at, detail);
    }
  }

  public List<Remark> toList() {
    return warnings.toList();
  }
}
