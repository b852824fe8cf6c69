package dev.termin.planning.mapping;

import dev.termin.core.TimeGrid;
import dev.termin.scheduling.model.Constraint;
import dev.termin.web.error.Pointer;
import java.util.Map;

/**
 * What it takes to speak of a model's resources and materials in the caller's terms.
 *
 * @param amounts its tick is the model's unit of a resource
 * @param quantities likewise, of a material
 * @param origins where a constraint stands in the request, if that is not its usual place
 */
public record Supplies(TimeGrid amounts, TimeGrid quantities, Map<Constraint, Pointer> origins) {
  public static final Pointer RESOURCES = Pointer.to("resources");
  public static final Pointer MATERIALS = Pointer.to("materials");
}
