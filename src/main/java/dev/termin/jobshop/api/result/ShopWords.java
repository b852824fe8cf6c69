package dev.termin.jobshop.api.result;

import dev.termin.files.UserText;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.planning.result.PlanWords;
import dev.termin.scheduling.model.Mode;
import dev.termin.web.error.Pointer;

/** What a planner calls the parts and the times of a job shop. */
public final class ShopWords extends PlanWords {
  private final ShopPlaces places;

  public ShopWords(MappedShop mapped) {
    super(mapped.shop(), mapped.clock(), mapped.supplies());
    places = mapped.places();
  }

  @Override
  public Pointer pointerTo(int operation) {
    return places.pointerTo(operation);
  }

  @Override
  public String name(int operation) {
    return places.nameOf(operation);
  }

  @Override
  protected Pointer pointerToLink(int index) {
    return ShopPlaces.PRECEDENCES.at(index);
  }

  public String order(int index) {
    return "order " + UserText.quoted(model.orders().get(index).id());
  }

  /** A machine of the model, with its unit if it has several. */
  public String machine(int index) {
    if (index == Mode.NO_MACHINE) {
      return "no machine";
    }
    int unit = model.machines().get(index).unit();
    return (unit == 0 ? "" : "unit " + unit + " of ") + wholeMachine(index);
  }

  /** Likewise, with all its units. */
  String wholeMachine(int index) {
    return "machine " + UserText.quoted(model.machines().get(index).id());
  }
}
