package dev.termin.planning.result;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.planning.mapping.Supplies;
import dev.termin.scheduling.check.Execution;
import dev.termin.scheduling.model.Model;
import dev.termin.web.time.RequestClock;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A material's level over time. */
@Schema(description = "How much of a material is in stock, and when.")
public record MaterialStock(
    @Schema(description = "The material's id.", requiredMode = REQUIRED) String material,
    @Schema(
            description = "Its level at time 0 and after each change, in the order of time.",
            requiredMode = REQUIRED)
        List<StockLevel> levels) {

  /** A step of the level. */
  @Schema(description = "The stock from a moment on.")
  public record StockLevel(
      @Schema(description = "The moment.", requiredMode = REQUIRED) double time,
      @Schema(description = "`time` as a date and time, with a `timeline`.")
          @Nullable String timeAt,
      @Schema(
              description = "How much is there once all that happens then is done.",
              requiredMode = REQUIRED)
          double amount) {}

  /** One for each material of a valid schedule; null if there are none. */
  public static @Nullable List<MaterialStock> of(
      Execution work, RequestClock clock, Supplies supplies) {
    Model model = work.model();
    if (model.materials().isEmpty()) {
      return null;
    }
    List<MaterialStock> all = new ArrayList<>();
    for (List<Execution.Usage> changes : work.stocks()) {
      boolean startsEmpty = changes.isEmpty() || changes.get(0).from() > 0;
      List<StockLevel> levels =
          Stream.concat(
                  startsEmpty ? Stream.of(new Execution.Usage(0, 0)) : Stream.empty(),
                  changes.stream())
              .map(
                  it ->
                      new StockLevel(
                          model.grid().time(it.from()),
                          clock.at(model.grid().time(it.from())),
                          supplies.quantities().time(it.amount())))
              .toList();
      all.add(new MaterialStock(model.materials().get(all.size()).id(), levels));
    }
    return all;
  }
}
