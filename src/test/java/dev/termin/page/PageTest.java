package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The page beside the {@link DayPageTest day}: examples, errors and long searches. It opens with
 * the job shop of the README.
 */
class PageTest extends BrowserTest {
  @Test
  void everyExampleShowsItsChartOrItsConflict() throws IOException {
    int solved = 0;
    page.getByLabel("Search for up to").fill("1");
    for (String problem : choicesOf("#problem")) {
      button("Data").click();
      page.selectOption("#problem", problem);
      for (String example : choicesOf("#example")) {
        openExample(problem, example);
        button("Solve").click();
        if (example.contains("conflicting")) {
          assertThat(failure()).containsText("No plan is possible");
          button("JSON").click();
          assertThat(page.locator("#marks .error").first()).isAttached();
        } else {
          assertThat(bars().first().or(failure().locator("div"))).isVisible();
          assertThat(failure()).isEmpty();
        }
        assertThat(page.getByText(Pattern.compile("NaN|undefined|Invalid Date"))).hasCount(0);
        solved += example.equals("template") ? 0 : 1;
      }
    }
    try (Stream<Path> files = Files.walk(Path.of("api-spec/examples"))) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(json|txt)")))
          .filteredOn(file -> !file.getParent().endsWith("check"))
          .hasSize(solved);
    }
  }

  @Test
  void anAmbiguousTableIsSettledSolvedAndDownloaded() throws IOException {
    page.clock().setFixedTime("2027-04-01T00:00:00Z");
    drop(
        "week.csv",
        """
     order;machine;hours;release;due;colour
     A;saw;2;03/04/2027 06:00;03/04/2027 07:00;red
     B;lathe;1;03/04/2027 06:00;03/04/2027 12:00;blue
     """);
    expectRefusal(422);
    expectRefusal(422);
    assertThat(failure()).containsText("See “Order of dates”");
    assertThat(failure()).not().containsText("parameter");
    page.getByLabel("Order of dates").selectOption("DMY");
    assertThat(page.locator("#warnings")).containsText("colour");

    button("Solve").click();
    assertThat(verdict()).hasText("1 of 2 orders is late, by 1 h");
    assertThat(fact("All done")).hasText("Sat 3 Apr 08:00");
    assertThat(saveAs("csv")).contains("lathe");
    assertThat(saveAs("svg")).contains("<svg");
    assertThat(saveAs("json")).contains("\"OPTIMAL\"");
    button("Data").click();
    assertThat(download(button("CSV template")::click, "job-shop-template.csv"))
        .contains("machine");
  }

  private String saveAs(String ending) throws IOException {
    return download(() -> page.selectOption("#other-files", ending), "week-plan." + ending);
  }

  @Test
  void dueDatesShowWhatWasAssigned() {
    page.selectOption("#problem", "due-dates/common");
    page.selectOption("#example", "one-shipment");
    button("Solve").click();
    assertThat(fact("Common due date")).hasText("10");
    assertThat(page.getByLabel("Due dates to promise").locator("tbody tr")).hasCount(4);
  }

  @Test
  void errorsLeadToTheirCause() {
    solve(
        """
        {'machines': [{'id': 'saw'}], 'orders': [
          {'id': 'A \\'[,', 'operations': [{'machine': 'saw', 'duration': 1}]},
          {'id': 'B', 'due/date': 4, 'operations': [{'machine': 'swa', 'duration': 1}]}]}
        """);
    expectRefusal(422);
    assertThat(failure()).containsText("Did you mean 'saw'?");
    assertThat(page.locator("#marks .error"))
        .hasText(new String[] {"\"due/date\": 4", "\"machine\": \"swa\""});
    button("orders › B › operations › no. 1 › machine").click();
    assertThat(editor()).isFocused();
    assertThat(selectedText()).isEqualTo("\"machine\": \"swa\"");

    solve("{\n  'machines': [],\n  'orders': oops\n}");
    expectRefusal(400);
    button("Show the line").click();
    assertThat(selectedText()).isEqualTo("\"orders\": oops");
  }

  @Test
  void aSearchOutlivesAReloadAndKeepsItsBestWhenStopped() {
    page.getByLabel("Search for up to").fill("600");
    drop("hard.txt", randomShop(20));
    button("Solve").click();
    assertThat(explanation()).containsText("A plan has been found");
    page.reload();
    assertThat(page.getByRole(AriaRole.PROGRESSBAR)).isVisible();

    button("Stop and keep the best").click();
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("Stopped early");
    assertThat(explanation()).containsText("No plan can end more than");
    assertThat(bars().first()).isVisible();
    assertThat(page.getByRole(AriaRole.PROGRESSBAR)).isHidden();
  }

  @Test
  void markupInAnIdStaysText() {
    String id = "</title></svg><img src=x onerror=alert(1)>";
    String shop =
        """
        {'machines': [{'id': 'ID'}],
         'orders': [{'id': 'ID', 'due': 1, 'operations': [{'machine': 'MACHINE', 'duration': 2}]}]}
        """
            .replace("ID", id);
    solve(shop.replace("MACHINE", "<img src=y>"));
    expectRefusal(422);
    assertThat(failure()).containsText("<img src=y>");
    assertThat(page.locator("main img")).hasCount(0);

    solve(shop.replace("MACHINE", id));
    bars().hover();
    assertThat(page.getByRole(AriaRole.TOOLTIP)).containsText(id);
    button(id).first().click();
    assertThat(selection()).containsText(id);
    assertThat(page.locator("main img")).hasCount(0);
  }

  private List<String> choicesOf(String menu) {
    return page.locator(menu + " option").all().stream()
        .map(option -> option.getAttribute("value"))
        .toList();
  }

  private Object selectedText() {
    return editor().evaluate("area => area.value.slice(area.selectionStart, area.selectionEnd)");
  }

  /** A square shop as JSPLIB text. At 20 orders no method proves its optimum in minutes. */
  private static String randomShop(int size) {
    Random random = new Random(1);
    List<Integer> route = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    StringBuilder text = new StringBuilder(size + " " + size + "\n");
    for (int order = 0; order < size; order++) {
      Collections.shuffle(route, random);
      text.append(
          route.stream()
              .map(machine -> machine + " " + random.nextInt(1, 100))
              .collect(joining(" ", "", "\n")));
    }
    return text.toString();
  }
}
