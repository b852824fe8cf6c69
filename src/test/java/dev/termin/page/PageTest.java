package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a planner does on the page. It opens with the job shop of the README. */
class PageTest extends BrowserTest {
  @Test
  void everyExampleShowsItsChartOrItsConflict() throws IOException {
    int solved = 0;
    page.getByLabel("Search for up to").fill("1");
    for (String problem : choicesOf("#problem")) {
      page.selectOption("#problem", problem);
      for (String example : choicesOf("#example")) {
        page.selectOption("#example", example);
        button("Solve").click();
        if (example.contains("conflicting")) {
          assertThat(verdict()).hasText("No schedule is possible");
          assertThat(page.locator("#marks .error").first()).isAttached();
        } else {
          assertThat(bars().first()).isVisible();
        }
        assertThat(page.locator("#answer")).not().containsText(Pattern.compile("NaN|undefined"));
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
  void aDroppedTableIsSettledSolvedAndDownloaded() throws IOException {
    drop(
        "week.csv",
        """
        order;machine;duration;release;due;colour
        A;saw;2;03/04/2027 06:00;03/04/2027 07:00;red
        B;lathe;1;03/04/2027 06:00;03/04/2027 12:00;blue
        """);
    expectRefusal(422);
    assertThat(page.locator("#remarks")).containsText("03/04/2027");
    page.locator("#reading [name=dateOrder][aria-invalid=true]").selectOption("DMY");
    page.getByLabel("Timeline unit").selectOption("HOURS");
    button("Read it again").click();
    assertThat(editor()).hasValue(Pattern.compile("2027-04-03"));
    assertThat(page.locator("#remarks .warning")).containsText("colour");

    button("Solve").click();
    assertThat(fact("Late orders")).hasText("1 of 2");
    assertThat(page.getByLabel("Late orders").locator("td"))
        .hasText(new String[] {"A", "1", "Sat 3 Apr 2027, 08:00", "1 h", "1"});
    assertThat(download("CSV", "week-schedule.csv")).contains("lathe");
    assertThat(download("Excel", "week-schedule.xlsx")).startsWith("PK");
    assertThat(download("SVG", "week-schedule.svg")).contains("<svg");
    assertThat(download("JSON", "week-schedule.json")).contains("\"OPTIMAL\"");
    assertThat(download("CSV template", "job-shop-template.csv")).contains("machine");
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
    assertThat(page.locator("#remarks")).containsText("Did you mean 'saw'?");
    assertThat(page.locator("#marks .error"))
        .hasText(new String[] {"\"due/date\": 4", "\"machine\": \"swa\""});
    button("orders › B › operations › no. 1 › machine").click();
    assertThat(editor()).isFocused();
    assertThat(selection()).isEqualTo("\"machine\": \"swa\"");

    solve("{\n  'machines': [],\n  'orders': oops\n}");
    expectRefusal(400);
    button("Show the line").click();
    assertThat(selection()).isEqualTo("\"orders\": oops");
  }

  @Test
  void stoppingEarlyKeepsTheBestSchedule() {
    page.getByLabel("Search for up to").fill("600");
    drop("hard.txt", randomShop(20));
    button("Solve").click();
    assertThat(fact("Gap")).containsText("%");
    assertThat(page.getByRole(AriaRole.PROGRESSBAR)).isVisible();

    button("Stop and keep the best").click();
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("Stopped early");
    assertThat(bars()).hasCount(400);
    assertThat(page.getByRole(AriaRole.PROGRESSBAR)).isHidden();
  }

  @Test
  void aQuoteIsSetAgainstThePlanOnScreen() {
    button("Solve").click();
    assertThat(bars()).hasCount(4);
    page.getByText("Try a quote").click();
    page.getByLabel("New order").fill("gate");
    page.getByLabel("Duration in hours").fill("2");
    button("Find the earliest date").click();
    expectRefusal(422);
    assertThat(page.getByLabel("New order")).hasAttribute("aria-invalid", "true");

    page.getByLabel("New order").fill("balcony");
    button("Find the earliest date").click();
    // The plan has the laser taken until Monday 07:00.
    assertThat(verdict()).hasText("Earliest promise: Mon 11 Jan 2027, 09:00");
    assertThat(page.locator(".bar[data-order=balcony]")).isVisible();
    assertThat(page.getByLabel("What the new order waits for")).containsText("gate");

    button("Back to the plan").click();
    assertThat(verdict()).hasText("Optimal schedule");
    assertThat(bars()).hasCount(4);
  }

  @Test
  void theKeyboardSolvesReadsAndZooms() {
    tabTo("#solve");
    page.keyboard().press("Enter");
    assertThat(bars()).hasCount(4);
    tabTo(".bar");
    Locator focused = page.locator(".bar:focus");
    page.keyboard().press("ArrowLeft");
    assertThat(focused).hasAttribute("data-order", "railing");
    page.keyboard().press("ArrowDown");
    assertThat(focused).hasAttribute("data-operation", "coat");
    assertThat(page.getByRole(AriaRole.TOOLTIP)).containsText("coat");

    Locator chart = page.locator("#chart > svg");
    double width = chart.boundingBox().width;
    page.keyboard().press("+");
    assertThat(chart).hasAttribute("width", String.valueOf(Math.round(2 * width)));
    assertThat(focused).hasAttribute("data-operation", "coat");
    page.keyboard().press("ArrowRight");
    assertThat(focused).hasAttribute("data-order", "gate");
    assertThat(chart.locator(".labels").getByText("paint").first()).isInViewport();
    assertThat(chart.getByText("Job shop schedule").last()).isInViewport();
    page.keyboard().press("Escape");
    assertThat(page.getByRole(AriaRole.TOOLTIP)).isHidden();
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
    assertThat(page.locator("#remarks")).containsText("<img src=y>");
    assertThat(page.locator("main img")).hasCount(0);

    solve(shop.replace("MACHINE", id));
    bars().hover();
    assertThat(page.getByRole(AriaRole.TOOLTIP)).containsText(id);
    button(id).click();
    assertThat(bars()).isFocused();
    assertThat(page.locator("main img")).hasCount(0);
  }

  private List<String> choicesOf(String menu) {
    return page.locator(menu + " option").all().stream()
        .map(option -> option.getAttribute("value"))
        .toList();
  }

  private void drop(String name, String content) {
    JSHandle transfer =
        page.evaluateHandle(
            """
            ([name, content]) => {
              const transfer = new DataTransfer();
              transfer.items.add(new File([content], name));
              return transfer;
            }""",
            List.of(name, content));
    page.dispatchEvent("#drop", "drop", Map.of("dataTransfer", transfer));
  }

  private String download(String label, String expectedName) throws IOException {
    Download download = page.waitForDownload(button(label)::click);
    assertThat(download.suggestedFilename()).isEqualTo(expectedName);
    return Files.readString(download.path(), StandardCharsets.ISO_8859_1);
  }

  private Object selection() {
    return editor().evaluate("area => area.value.slice(area.selectionStart, area.selectionEnd)");
  }

  private void tabTo(String selector) {
    Locator reached = page.locator(selector + ":focus");
    for (int presses = 0; presses < 30 && reached.count() == 0; presses++) {
      page.keyboard().press("Tab");
    }
    assertThat(reached.count()).as("Tab reaches " + selector).isOne();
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
