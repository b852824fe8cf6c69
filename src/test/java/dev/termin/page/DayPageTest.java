package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import com.microsoft.playwright.options.SelectOption;
import dev.termin.benchmark.instances.RandomFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

/** A planner's day on the board, with a screenshot of each step. */
@TestPropertySource(properties = "termin.http.max-request-size=8MB")
class DayPageTest extends BrowserTest {

  /** Its headings are German, and it has no shifts. */
  private static final String EXPORT =
      """
      Auftrag;Vorgang;Arbeitsplatz;Dauer (h);Liefertermin
      Gate;10;laser;3;11.01.2027
      Gate;20;paint;2;11.01.2027
      Railing;10;laser;2;11.01.2027
      Railing;20;weld 1|weld 2;2;11.01.2027
      Railing;30;paint;2;11.01.2027
      Stairs;10;laser;6;12.01.2027
      Stairs;20;weld 1|weld 2;9;12.01.2027
      Stairs;30;paint;3;12.01.2027
      Canopy;10;laser;5;22.01.2027
      Canopy;20;weld 1|weld 2;24;22.01.2027
      Canopy;30;paint;6;22.01.2027
      """;

  @Test
  void aFactory() throws IOException {
    // Monday 06:00 in the browser's zone.
    page.clock().setFixedTime("2027-01-10T21:00:00Z");
    loadAnExport();
    readThePlan();
    meetABreakdown();
    changeThePlanByHand();
    quoteARushOrder();
    handThePlanOut();

    drop("tuesday.csv", EXPORT);
    assertThat(verdict()).hasText("Ready to plan");
    assertThat(page.getByLabel("Column Arbeitsplatz")).hasValue("machine");
  }

  private void loadAnExport() {
    drop("monday.csv", EXPORT);
    assertThat(failure())
        .containsText("which column holds the order, the machine and the duration");
    screenshot("1-columns");
    choose("Auftrag", "Order");
    choose("Arbeitsplatz", "Machine");
    choose("Vorgang", "Step");
    choose("Liefertermin", "Due date");
    choose("Dauer (h)", "Duration");
    button("Set shifts…").click();
    screenshot("2-shifts");
    button("Set the shifts").click();
    assertThat(page.getByLabel("Plan from")).hasValue("2027-01-11T06:00");
    assertThat(page.getByLabel("Goal").locator("option:checked")).hasText("Least total lateness");
    screenshot("3-data");
  }

  private void choose(String heading, String field) {
    page.waitForResponse(
        "**/columns*",
        () ->
            page.getByLabel("Column " + heading).selectOption(new SelectOption().setLabel(field)));
    assertThat(page.getByLabel("Column " + heading)).not().hasClass("unused");
  }

  private void readThePlan() {
    button("Solve").click();
    assertThat(verdict()).containsText("of 4 orders");
    assertThat(page.locator(".flag.now span")).isVisible();
    page.getByLabel("Hide non-working time").check();
    page.getByRole(AriaRole.TABLE).getByText("Stairs").click();
    assertThat(selection()).containsText("Due end of Tue 12 Jan");
    assertThat(page.getByLabel("What it waited for")).containsText("for laser, behind");
    assertThat(page.getByLabel("Bottlenecks")).containsText("laser");
    assertThat(page.locator(".bar.traced")).hasCount(3);
    screenshot("4-late-order");
  }

  private void meetABreakdown() {
    String planned = fact("Total lateness").textContent();
    button("Machine down…").click();
    question().getByLabel("Machine or crew").selectOption(new SelectOption().setLabel("paint"));
    question().getByLabel("Until").fill("2027-01-12T08:00");
    button("Mark it").click();
    assertThat(verdict()).containsText("The plan breaks");
    assertThat(page.getByLabel("Broken rules")).containsText("'paint' does not work");
    screenshot("5-breakdown");

    button("Replan…").click();
    question().getByLabel("It is now").fill("2027-01-11T09:30");
    screenshot("6-replan");
    button("Replan").click();
    assertThat(page.getByLabel("What moved")).containsText("Gate · 20");
    assertThat(fact("Total lateness").locator(".worse")).isVisible();
    assertThat(page.locator(".bar.done")).hasCount(1);
    screenshot("7-replanned");

    button("Undo").click();
    button("Undo").click();
    assertThat(fact("Total lateness")).hasText(planned);
    button("Redo").click();
    button("Redo").click();
    assertThat(page.getByLabel("What moved")).isVisible();
  }

  private void changeThePlanByHand() {
    button("Extra day…").click();
    assertThat(question().getByLabel("Day")).hasValue("2027-01-16");
    button("Add the day").click();
    assertThat(explanation()).containsText("It keeps every rule");

    find("Gate 10");
    button("Report progress…").click();
    question().getByLabel("It is").first().selectOption(new SelectOption().setLabel("Under way"));
    question().getByLabel("Work left in hours").fill("3");
    screenshot("8-progress");
    button("Report").click();
    assertThat(verdict()).containsText("The plan breaks");
    replan();

    button("Fit").click();
    find("Canopy 30");
    BoundingBox bar = page.locator(".bar.selected").boundingBox();
    page.mouse().move(bar.x + 4, bar.y + 10);
    page.mouse().down();
    page.mouse().move(bar.x - 150, bar.y + 10, new Mouse.MoveOptions().setSteps(4));
    page.mouse().up();
    assertThat(page.locator(".bar.selected.pinned.broken")).isVisible();
    screenshot("9-dragged");
    button("Unpin").click();
    replan();
  }

  private void quoteARushOrder() {
    button("Rush order…").click();
    question().getByLabel("Name").fill("Gate");
    question().getByLabel("Route").selectOption(new SelectOption().setLabel("Like Railing"));
    button("Find the earliest date").click();
    expectRefusal(422);
    assertThat(question().getByRole(AriaRole.ALERT)).containsText("Gate");
    question().getByLabel("Name").fill("Balcony");
    button("Find the earliest date").click();
    assertThat(verdict()).containsText("Earliest promise");
    assertThat(page.locator(".bar.new")).hasCount(3);
    assertThat(page.getByLabel("What moved")).isVisible();
    screenshot("10-quote");
    button("Accept the quote").click();
    assertThat(verdict()).containsText("of 5 orders");
    assertThat(selection()).containsText("On time");
  }

  private void handThePlanOut() throws IOException {
    assertThat(page.locator("body"))
        .not()
        .containsText(
            Pattern.compile("query parameter|timeline\\.|NaN|undefined"),
            new LocatorAssertions.ContainsTextOptions().setUseInnerText(true));
    print("Dispatch list for paint", "11-dispatch-list");
    assertThat(page.locator("#printout tbody tr")).hasCount(5);
    print("The board, all of it", "12-printed-board");
    assertThat(page.locator("#printout .bar")).hasCount(14);
    Path workbook = page.waitForDownload(button("Download workbook")::click).path();

    String figures = page.locator("#facts").textContent();
    page.reload();
    assertThat(page.locator("#facts")).hasText(figures);
    assertThat(bars().first()).isVisible();

    String outcome = verdict().textContent();
    page.setInputFiles("#file", new FilePayload("plan.xlsx", "", Files.readAllBytes(workbook)));
    assertThat(verdict()).hasText("Ready to plan");
    button("Solve").click();
    assertThat(verdict()).hasText(outcome);
  }

  @Test
  void aProject() {
    openExample("projects", "building-site");
    page.getByLabel("Goal").selectOption("MAKESPAN");
    button("Solve").click();
    assertThat(page.getByLabel("Critical path")).containsText("Raise the upper floor");
    find("wiring");
    assertThat(selection()).containsText("Slack: it could start");
    assertThat(page.getByLabel("Comes after").first()).containsText("Raise the ground floor");
    assertThat(page.locator(".lane.chart")).hasCount(6);
    screenshot("13-project");

    button("Crew away…").click();
    button("Mark it").click();
    assertThat(verdict()).containsText("The plan breaks");
    replan();
    button("Add a task…").click();
    question().getByLabel("Duration in hours").fill("8");
    button("Add and replan").click();
    assertThat(bars()).hasCount(13);
  }

  @Test
  void theKeyboardAlone() {
    tabTo("#solve");
    page.keyboard().press("Enter");
    assertThat(bars()).hasCount(4);
    tabTo("#board");
    press("ArrowRight", "ArrowRight", "ArrowDown", "ArrowRight");
    assertThat(page.locator(".bar.selected"))
        .hasAttribute("aria-label", Pattern.compile("gate · coat"));
    press("Shift+ArrowLeft");
    assertThat(verdict()).containsText("The plan breaks");
    press("Control+z");
    assertThat(verdict()).hasText("No order is late");
    press("p");
    assertThat(selection()).containsText("Pinned");
    press("Enter", "Enter");
    assertThat(button("Pin")).isFocused();
    assertThat(verdict()).hasText("No order is late");
    press("Tab", "Enter");
    assertThat(question()).containsText("Move gate · coat");
    press("Escape");
    assertThat(question()).isHidden();
    assertThat(page.locator("button:focus, #board:focus")).isVisible();
    press("/");
    assertThat(page.getByRole(AriaRole.SEARCHBOX)).isFocused();
    press("r", "a", "i");
    assertThat(selection().locator("h2")).hasText("railing");
  }

  @Test
  void aLargePlanIsDrawnOnlyWhereItIsInView() {
    drop("quarter.json", new RandomFactory(1).shop().toString());
    assertThat(explanation()).containsText("1,005 orders");
    page.getByLabel("Search for up to").fill("1");
    button("Solve").click();
    assertThat(verdict()).containsText("late");
    page.getByLabel("Hide non-working time").check();
    Assertions.assertThat(bars().count()).isBetween(50, 1_500);
    screenshot("14-large");
    find("SO-900");
    assertThat(page.locator(".bar.selected")).isInViewport();
  }

  private void replan() {
    button("Replan…").click();
    button("Replan").click();
    assertThat(explanation()).containsText("No plan does better");
  }

  private void print(String what, String picture) {
    page.evaluate("window.print = () => {}");
    button("Print…").click();
    question().getByLabel("What to print").selectOption(new SelectOption().setLabel(what));
    button("Print").click();
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    screenshot(picture);
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
  }

  private void screenshot(String name) {
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
  }

  private void find(String text) {
    page.getByRole(AriaRole.SEARCHBOX).fill(text);
  }

  private void press(String... keys) {
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  private void tabTo(String selector) {
    Locator reached = page.locator(selector + ":focus");
    for (int presses = 0; presses < 30 && reached.count() == 0; presses++) {
      press("Tab");
    }
    Assertions.assertThat(reached.count()).as("Tab reaches " + selector).isOne();
  }

  private Locator question() {
    return page.getByRole(AriaRole.DIALOG);
  }
}
