package dev.termin.web.request;

import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The positions of a list's items by their ids. Reports ids that are missing, repeated or unknown.
 */
public final class IdTable {
  /** The position of an item that is not there. */
  public static final int UNKNOWN = -1;

  /** Results repeat ids in every row. */
  public static final int MAX_LENGTH = 200;

  private static final List<String> USUAL_IDS =
      IntStream.rangeClosed(1, 100).mapToObj(Integer::toString).toList();

  private final String kind;
  private final Pointer list;
  private final Faults faults;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private int size;

  /**
   * An empty table.
   *
   * @param kind what an item is called, such as "machine"
   * @param list where the items are in the request
   */
  public IdTable(String kind, Pointer list, Faults faults) {
    this.kind = kind;
    this.list = list;
    this.faults = faults;
  }

  /** Enters the list's next item, and gives its id; an empty one if it has none. */
  public String add(@Nullable String id) {
    int position = size++;
    Pointer at = list.at(position).at("id");
    if (id == null) {
      faults.missing(at);
      return "";
    }
    Integer first = positions.putIfAbsent(id, position);
    if (id.isBlank() || id.length() > MAX_LENGTH) {
      faults.add(at, "Must have 1 to " + MAX_LENGTH + " characters, not all blank.");
    } else if (first != null) {
      faults.add(
          at,
          () ->
              "Duplicate "
                  + kind
                  + " id "
                  + UserText.quoted(id)
                  + ": "
                  + list.at(first)
                  + " has it too.");
    }
    return id;
  }

  /** The id of an item that states none: its position, from 1. */
  public static String idAt(int index) {
    return index < USUAL_IDS.size() ? USUAL_IDS.get(index) : Integer.toString(index + 1);
  }

  /** The position of the item with that id, or else {@link #UNKNOWN}, which is no fault. */
  public int positionOf(@Nullable String id) {
    return positions.getOrDefault(id, UNKNOWN);
  }

  /** How many items have been entered. */
  public int size() {
    return size;
  }

  /** The position of the item that a reference names, or else {@link #UNKNOWN}. */
  public int find(@Nullable String id, Pointer reference) {
    if (id == null) {
      faults.missing(reference);
      return UNKNOWN;
    }
    Integer position = positions.get(id);
    if (position == null) {
      faults.add(
          reference,
          () ->
              "Unknown "
                  + kind
                  + " "
                  + UserText.quoted(id)
                  + ". "
                  + Hints.forUnknown(id, positions.keySet()));
      return UNKNOWN;
    }
    return position;
  }
}
