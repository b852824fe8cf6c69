package dev.termin.benchmark.instances;

import dev.termin.jobshop.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import tools.jackson.databind.node.ObjectNode;

/** Generated counterparts of the public families, so that a race needs no files. */
public final class Families {
  public static final List<String> NAMES =
      List.of(
          "minimax",
          "jit",
          "total",
          "makespan",
          "flexible",
          "projects",
          "proofs",
          "narrow",
          "common",
          "factory",
          "crews",
          "setups",
          "large",
          "operators",
          "modes",
          "lags",
          "stocks");

  /** Orders and machines. */
  private static final int[][] SHOP_SIZES = {{15, 15}, {20, 15}, {20, 20}, {30, 20}, {50, 20}};

  private final String family;
  private final Random random;
  private final List<Instance> instances = new ArrayList<>();

  private Families(String family, long seed) {
    this.family = family;
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A few instances of the family, smallest first. Each seed gives others. */
  public static List<Instance> generate(String family, long seed) {
    Families drawn = new Families(family, seed);
    switch (family) {
      case "minimax" -> drawn.minimax();
      case "jit" -> drawn.justInTime(Objective.MAX_PENALTY);
      case "total" -> drawn.justInTime(Objective.TOTAL_PENALTY);
      case "makespan" -> drawn.makespan();
      case "flexible" -> drawn.flexible();
      case "projects" -> drawn.projects(120, 0.1, 0.3);
      case "proofs" -> drawn.projects(30, 0.2, 0.35, 0.5, 0.7);
      case "narrow" -> drawn.narrow();
      case "common" -> drawn.common();
      case "factory" -> drawn.factories(false);
      case "crews" -> drawn.factories(true);
      case "setups" -> drawn.setups();
      case "large" -> drawn.large();
      case "operators" -> drawn.operators();
      case "modes" -> drawn.varied(ProjectRequests::withModes, 50, 100);
      case "lags" -> drawn.varied(ProjectRequests::withLags, 50, 100);
      case "stocks" -> drawn.varied(ProjectRequests::withStocks, 30, 60);
      default -> throw new IllegalArgumentException("No family is called " + family);
    }
    return drawn.instances;
  }

  private void minimax() {
    for (int[] size : SHOP_SIZES) {
      ObjectNode shop = ShopRequests.anyRoute(random, size[0], size[1]);
      addShop(
          size[0] + "x" + size[1], ShopRequests.withDueDates(shop, random, Objective.MAX_PENALTY));
    }
  }

  private void justInTime(Objective objective) {
    for (boolean loose : List.of(false, true)) {
      for (boolean equal : List.of(true, false)) {
        addShop(
            (loose ? "loose" : "tight") + (equal ? "-equal" : "-tardy"),
            ShopRequests.justInTime(random, 20, 10, loose ? 10 : 0, equal ? 100 : 30)
                .put("objective", objective.name()));
      }
    }
  }

  private void makespan() {
    for (int[] size : SHOP_SIZES) {
      addShop(size[0] + "x" + size[1], ShopRequests.anyRoute(random, size[0], size[1]));
    }
    addShop("20x15-two-stages", ShopRequests.twoStages(random, 20, 15));
  }

  private void flexible() {
    addShop("10x6", ShopRequests.flexible(random, 10, 6, 7, 3));
    addShop("15x8", ShopRequests.flexible(random, 15, 8, 10, 3));
    addShop("20x10", ShopRequests.flexible(random, 20, 10, 14, 5));
    addShop("30x15", ShopRequests.flexible(random, 30, 15, 12, 5));
  }

  private void projects(int size, double... strengths) {
    for (int percent : List.of(25, 50, 100)) {
      for (double strength : strengths) {
        add(
            "%d-factor%d-strength%.0f".formatted(size, percent, 100 * strength),
            Instance.PROJECTS,
            ProjectRequests.scarce(random, size, percent / 100.0, strength));
      }
    }
  }

  private void narrow() {
    for (int[] shape : new int[][] {{2, 200}, {3, 50}, {4, 20}, {5, 10}}) {
      add(
          shape[0] + "x" + shape[1],
          Instance.PROJECTS,
          ProjectRequests.chains(random, shape[0], shape[1]));
    }
  }

  private void common() {
    for (int size : List.of(50, 200, 1_000)) {
      for (int tenths : List.of(2, 8)) {
        add(
            size + "-h" + tenths,
            Instance.COMMON_DUE_DATE,
            CommonDateRequests.drawn(random, size, tenths));
      }
    }
  }

  private void factories(boolean crews) {
    for (int[] size : new int[][] {{400, 1}, {1_200, 2}, {4_400, 4}}) {
      addShop("" + size[0], PlantedFactory.of(random, size[0], size[1], crews));
    }
  }

  private void setups() {
    for (int percent : List.of(30, 60, 90)) {
      addShop("tightness" + percent, ShopRequests.oneMachine(random, 60, percent / 100.0));
    }
  }

  private void large() {
    addShop("100x100", ShopRequests.anyRoute(random, 100, 100));
    addShop("1000x20", ShopRequests.anyRoute(random, 1_000, 20));
  }

  private void operators() {
    for (int operators : List.of(7, 10)) {
      addShop(
          "20x15-" + operators,
          ShopRequests.withOperators(ShopRequests.anyRoute(random, 20, 15), operators));
    }
  }

  private void varied(BiFunction<ObjectNode, Random, ObjectNode> variation, int... sizes) {
    for (int size : sizes) {
      for (int percent : List.of(20, 50)) {
        add(
            size + "-strength" + percent,
            Instance.PROJECTS,
            variation.apply(ProjectRequests.scarce(random, size, 0.75, percent / 100.0), random));
      }
    }
  }

  private void addShop(String name, ObjectNode request) {
    add(name, Instance.JOB_SHOP, request);
  }

  private void add(String name, String problem, ObjectNode request) {
    instances.add(new Instance(family + "-" + name, problem, request));
  }
}
