package dev.termin.web.table.heading;

import dev.termin.files.UserText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what follows from ignoring a column that looks as if it matters. */
public final class Consequences {
  private record Rule(Pattern heading, String sentence) {
    Rule(String words, String sentence) {
      this(Pattern.compile("\\b(" + words + ")"), sentence);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "pred|preced|prereq|depend|success|follows|blocked by|parent",
              "So no work waits for what it names, and may be planned too early."),
          new Rule(
              "qty|quantit|pieces|pcs|lot size|batch|menge",
              "So each duration counts once, and is not multiplied by it."),
          new Rule("set ?up|change ?over|teardown", "So the plan has no time for it."),
          new Rule(
              "status|state\\b|complete|progress|actual|act |real dur|done\\b|confirmed|remaining",
              "So work that is done or under way is planned again in full."),
          new Rule("priorit|urgen|rush|weight", "So it makes no work more urgent than other work."),
          new Rule(
              "due|deadline|deliver|ship|promis|finish|end date",
              "So the plan does not try to meet its dates."),
          new Rule(
              "start|release|earliest|arriv|constraint",
              "So work may be planned before its dates."),
          new Rule(
              "wait|queue|lag\\b|move time|transport|lead time",
              "So the next step may start without that wait."),
          new Rule(
              "operator|worker|crew|resource|tool\\b|tools|fixture|assigned|employee|labou?r",
              "So work that needs the same people or tools may be planned at the same time."),
          new Rule("calendar|shift|break|lunch", "So it does not limit when work is done."),
          new Rule("alternat", "So the work has no choice of what it names."));

  private Consequences() {}

  public static Optional<String> of(Heading heading) {
    String words =
        UserText.shortened(heading.text(), 200)
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ")
            .toLowerCase(Locale.ROOT);
    return RULES.stream()
        .filter(rule -> rule.heading.matcher(words).find())
        .map(Rule::sentence)
        .findFirst();
  }
}
