package dev.termin.web.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.termin.files.FileTooLargeException;
import dev.termin.files.table.TableSize;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ItemCountTest {
  private final List<TableSize> reports = new ArrayList<>();
  private final ItemCount items = new ItemCount(new TableSize(50_000, 5_000, 40_000), reports::add);

  @Test
  void rowsThatStandForManyObjectsAskForMoreRoom() {
    items.add(10_000);
    assertThat(reports).isEmpty();
    items.add(30_000);
    assertThat(reports).containsExactly(new TableSize(50_000, 20_000, 40_000));
  }

  @Test
  void aSmallFileCannotStandForAnyNumber() {
    assertThatThrownBy(() -> items.add(1_000_000)).isInstanceOf(FileTooLargeException.class);
  }
}
