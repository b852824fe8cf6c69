package dev.termin.web.error;

import dev.termin.files.UserText;
import org.jspecify.annotations.Nullable;

/** A place in a request. Cheap to make: it becomes an RFC 6901 JSON Pointer only when printed. */
public final class Pointer {
  /** The whole request. */
  public static final Pointer ROOT = new Pointer(null, null, 0);

  private static final int MAX_NAME = 200;

  private final @Nullable Pointer parent;
  private final @Nullable String name;
  private final int index;

  private Pointer(@Nullable Pointer parent, @Nullable String name, int index) {
    this.parent = parent;
    this.name = name;
    this.index = index;
  }

  /** A field of the request itself. */
  public static Pointer to(String field) {
    return ROOT.at(field);
  }

  public Pointer at(String field) {
    return new Pointer(this, field, 0);
  }

  public Pointer at(int item) {
    return new Pointer(this, null, item);
  }

  @Override
  public String toString() {
    if (parent == null) {
      return "";
    }
    if (name == null) {
      return parent + "/" + index;
    }
    return parent + "/" + UserText.shortened(name, MAX_NAME).replace("~", "~0").replace("/", "~1");
  }
}
