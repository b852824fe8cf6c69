package dev.termin.jobshop.api.result;

import dev.termin.core.WorkingTime;
import dev.termin.files.UserText;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopPlaces;
import dev.termin.scheduling.model.Model;
import dev.termin.web.error.Decimals;
import dev.termin.web.error.Pointer;
import dev.termin.web.time.RequestClock;

/** What a planner calls the parts and the times of a job shop. */
public final class ShopWords {
  private final Model shop;
  private final RequestClock clock;
  private final ShopPlaces places;

  public ShopWords(MappedShop mapped) {
    shop = mapped.shop();
    clock = mapped.clock();
    places = new ShopPlaces(shop.orders(), shop.tasks());
  }

  static String sentence(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
  }

  ShopPlaces places() {
    return places;
  }

  public Pointer pointerTo(int operation) {
    return places.pointerTo(operation);
  }

  String operation(int index) {
    return places.nameOf(index);
  }

  public String order(int index) {
    return "order " + UserText.quoted(shop.orders().get(index).id());
  }

  public String machine(int index) {
    return "machine " + UserText.quoted(shop.machines().get(index).id());
  }

  /** A point in time: a date-time where there is a timeline. */
  public String moment(long ticks) {
    if (ticks >= WorkingTime.NEVER) {
      return "a time that its machine's calendar never reaches";
    }
    String date = clock.at(shop.grid().time(ticks));
    return date == null ? length(ticks) : date;
  }

  String length(long ticks) {
    return Decimals.text(shop.grid().time(ticks));
  }
}
