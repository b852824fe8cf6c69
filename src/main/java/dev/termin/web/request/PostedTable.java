package dev.termin.web.request;

import dev.termin.files.table.TableSize;
import dev.termin.run.Footprint;
import dev.termin.web.error.Faults;
import dev.termin.web.error.RefusedRequestException;
import dev.termin.web.table.TableColumns;
import dev.termin.web.table.TableFile;
import dev.termin.web.table.TableLayout;
import org.springframework.http.HttpStatus;

/** A file that was posted to be looked at, rather than to stand for a request. */
public final class PostedTable {
  private final Posted posted;
  private final Admission.Ticket ticket;

  PostedTable(Posted posted, Admission.Ticket ticket) {
    this.posted = posted;
    this.ticket = ticket;
  }

  /** Its sheets, and what the layout takes their columns for. */
  public TableColumns columnsUnder(TableLayout layout) {
    if (posted.looksLikeJson() && !posted.claimsTable()) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST, "The body is JSON, which has no columns. Send CSV or XLSX.");
    }
    TableFile file = open(layout);
    try {
      return file.columns(posted.type().getCharset(), this::claim);
    } finally {
      ticket.endTurn();
    }
  }

  /** The request that the opened file stands for, with room claimed for it. */
  byte[] toJson(TableFile file, Faults faults) {
    byte[] json = file.toJson(posted.type().getCharset(), faults, this::claim);
    ticket.growTo(Footprint.ofJson(json));
    return json;
  }

  /** Measures the file, and waits for the turn in which there is room to read it. */
  TableFile open(TableLayout layout) {
    TableFile file =
        new TableFile(posted.content(), layout, posted.parameters(), ticket.maxBodyBytes());
    TableSize size = file.size();
    ticket.beginTurn(footprintOf(size), size.bytes());
    return file;
  }

  private void claim(TableSize size) {
    ticket.growTo(footprintOf(size));
  }

  private static Footprint footprintOf(TableSize size) {
    return Footprint.ofTable(size.bytes(), size.rows(), size.cells());
  }
}
