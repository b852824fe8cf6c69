package dev.termin.faults;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random request, whose body is without its outer braces and its options. */
public record Submission(String problem, String fields, double seconds) {
  /** The kinds take turns. Two of the five use all their time, and the others end early. */
  public static Submission number(int number, Random random) {
    double seconds = random.nextInt(1, 5);
    return switch (number % 5) {
      case 0 -> shop(20, seconds, random);
      case 1 -> shop(5, seconds, random);
      case 2 -> project(90, seconds / 2, random);
      case 3 -> orders("due-dates/common", seconds, random);
      default -> orders("due-dates/max-deviation", seconds, random);
    };
  }

  /** A square job shop. At size 20 no proof is in reach. */
  static Submission shop(int size, double seconds, Random random) {
    List<Integer> route = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    IntFunction<String> operation =
        step ->
            "{'machine':'m%d','duration':%d}".formatted(route.get(step), random.nextInt(1, 100));
    IntFunction<String> order =
        id -> {
          Collections.shuffle(route, random);
          return "{'id':'o%d','operations':%s}".formatted(id, list(size, operation));
        };
    String machines = list(size, id -> "{'id':'m" + id + "'}");
    return new Submission(
        "job-shop", "'machines':%s,'orders':%s".formatted(machines, list(size, order)), seconds);
  }

  private static Submission project(int tasks, double seconds, Random random) {
    IntFunction<String> task =
        id ->
            "{'id':'t%d','duration':%d,'demands':{'r0':%d,'r1':%d,'r2':%d},'predecessors':[%s]}"
                .formatted(
                    id,
                    random.nextInt(1, 11),
                    random.nextInt(1, 11),
                    random.nextInt(1, 11),
                    random.nextInt(1, 11),
                    id < 10 ? "" : "'t" + random.nextInt(id) + "'");
    String resources = list(3, id -> "{'id':'r" + id + "','capacity':18}");
    return new Submission(
        "projects", "'resources':%s,'tasks':%s".formatted(resources, list(tasks, task)), seconds);
  }

  private static Submission orders(String problem, double seconds, Random random) {
    String orders =
        list(8, id -> "{'id':'o%d','duration':%d}".formatted(id, random.nextInt(1, 50)));
    return new Submission(problem, "'orders':" + orders, seconds);
  }

  private static String list(int size, IntFunction<String> element) {
    return IntStream.range(0, size).mapToObj(element).collect(joining(",", "[", "]"));
  }

  /** The problem alone, as JSON. */
  String body() {
    return ("{" + fields + "}").replace('\'', '"');
  }

  String bodyWithCallback(String url) {
    return "{%s,'options':{'timeLimitSeconds':%s,'callbackUrl':'%s'}}"
        .formatted(fields, seconds, url)
        .replace('\'', '"');
  }
}
