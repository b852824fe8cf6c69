package dev.termin.jobshop.solver;

import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.model.JobShop;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.jobshop.solver.common.ShopSearch;
import dev.termin.jobshop.solver.floor.Floor;
import dev.termin.jobshop.solver.floor.FloorSearch;
import dev.termin.jobshop.solver.textbook.TextbookSearch;
import java.util.Optional;

/**
 * Picks the search that a shop calls for, so that a shop pays only for the features that it uses.
 */
final class ShopSearches {
  private ShopSearches() {}

  static ShopSearch of(Floor floor, ShopMethod method, CpSat cpSat) {
    JobShop shop = floor.shop;
    return TextbookSearch.suits(shop)
        ? new TextbookSearch(shop, method, cpSat)
        : new FloorSearch(floor, shop.objective(), method);
  }

  static Optional<String> refusal(JobShop shop, ShopMethod method) {
    return TextbookSearch.suits(shop)
        ? TextbookSearch.refusal(shop, method)
        : FloorSearch.refusal(shop, method);
  }
}
