package dev.termin.faults;

import dev.termin.run.database.H2FilePool;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The database's own account of the jobs, which sees what happens between a client's polls. */
public final class JobTable {
  /** Notes each committed write that ends a job, or changes the ending of one that had ended. */
  private static final String AUDIT =
      """
      create table audited_ending (id text);
      create function audit_ending() returns trigger language plpgsql as $$
        begin insert into audited_ending values (new.id); return null; end $$;
      create trigger audit_ending after update on job for each row
        when ((old.finished_at is not null or new.finished_at is not null)
          and (old.state, old.finished_at, old.objective)
            is distinct from (new.state, new.finished_at, new.objective))
        execute function audit_ending()
      """;

  private final DataSource database;
  private final String endings;

  private JobTable(DataSource database, String endings) {
    this.database = database;
    this.endings = endings;
  }

  /** Puts a trigger on a PostgreSQL database that a replica has set up. */
  public static JobTable audited(String url) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(AUDIT);
    }
    return new JobTable(new DriverManagerDataSource(url), "select id from audited_ending");
  }

  /** The H2 file in the folder. It tells only how the jobs stand at last. */
  public static JobTable inFile(Path folder) {
    return new JobTable(new H2FilePool(folder), "select id from job where finished_at is not null");
  }

  /** Empty if it holds just these jobs, and each has ended once. */
  public List<String> verdict(Set<String> accepted) throws SQLException {
    List<String> faults = new ArrayList<>();
    if (!Set.copyOf(ids("select id from job")).equals(accepted)) {
      faults.add("The table does not hold just the accepted jobs");
    }
    List<String> ended = ids(endings);
    for (String id : accepted) {
      int times = Collections.frequency(ended, id);
      if (times != 1) {
        faults.add(id + " ended " + times + " times in the table");
      }
    }
    return faults;
  }

  private List<String> ids(String query) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      List<String> ids = new ArrayList<>();
      while (rows.next()) {
        ids.add(rows.getString(1));
      }
      return ids;
    }
  }
}
