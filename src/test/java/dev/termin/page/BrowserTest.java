package dev.termin.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.termin.web.ServiceTest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/**
 * Opens the page in the machine's Chromium. Any test fails on an error in the console, or on a
 * request to another origin.
 */
@Tag("browser")
abstract class BrowserTest extends ServiceTest {
  private static final int PATIENCE_MILLIS = Integer.getInteger("patience", 60_000);
  private static final Pattern FAILED_CALL = Pattern.compile("Failed to load resource.* of (\\d+)");

  private static Playwright playwright;
  private static Browser browser;

  Page page;
  private final List<String> complaints = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();

  @BeforeAll
  static void launch() {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    List<String> offline =
        List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--disable-gpu",
            "--no-first-run");
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium()).setArgs(offline));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
  }

  @AfterAll
  static void quit() {
    playwright.close();
  }

  @BeforeEach
  void open() {
    // The zone is far from that of the examples, whose wall clock the page must keep.
    page =
        browser.newPage(
            new Browser.NewPageOptions().setViewportSize(1440, 900).setTimezoneId("Asia/Tokyo"));
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(complaints::add);
    page.onRequest(request -> requests.add(request.url().replaceFirst("^blob:", "")));
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            var failed = FAILED_CALL.matcher(message.text());
            complaints.add(failed.find() ? failed.group(1) : message.text());
          }
        });
    page.navigate(origin());
    PlaywrightAssertions.assertThat(verdict()).hasText("Ready to plan");
  }

  @AfterEach
  void close() {
    page.close();
    assertThat(complaints).isEmpty();
    assertThat(requests).isNotEmpty().allMatch(url -> url.startsWith(origin()));
  }

  /** Chromium logs each refused call as an error. This says that one was meant to be refused. */
  void expectRefusal(int status) {
    page.waitForCondition(() -> complaints.remove(String.valueOf(status)));
  }

  Locator editor() {
    return page.getByLabel("Request, as JSON");
  }

  Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator bars() {
    return page.locator("#board .bar");
  }

  Locator verdict() {
    return page.locator("#verdict");
  }

  Locator explanation() {
    return page.locator("#explanation");
  }

  Locator failure() {
    return page.locator("#failure");
  }

  Locator selection() {
    return page.getByLabel("Selection");
  }

  void openExample(String problem, String example) {
    button("Data").click();
    page.selectOption("#problem", problem);
    page.selectOption("#example", example);
    PlaywrightAssertions.assertThat(verdict()).hasText("Ready to plan");
  }

  void drop(String name, String content) {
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
    PlaywrightAssertions.assertThat(page.locator("#file-name")).hasText(name);
  }

  String download(Runnable action, String expectedName) throws IOException {
    Download download = page.waitForDownload(action);
    assertThat(download.suggestedFilename()).isEqualTo(expectedName);
    return Files.readString(download.path(), StandardCharsets.ISO_8859_1);
  }

  /** The value of one of the figures above the board. */
  Locator fact(String name) {
    return page.locator("#facts dt:text-is('" + name + "') + dd");
  }

  /** Solves JSON that is written with single quotes. */
  void solve(String json) {
    button("JSON").click();
    editor().fill(json.replace('\'', '"'));
    button("Solve").click();
  }

  /** Opens a route in Swagger UI, which shows Execute before it has filled in the example. */
  Locator openInSwaggerUi(String path) {
    page.navigate(origin() + "swagger-ui.html");
    Locator route = page.locator(".opblock:has([data-path='/api/v1/" + path + "'])");
    route.locator(".opblock-summary-control").click();
    PlaywrightAssertions.assertThat(route.locator("textarea")).not().isEmpty();
    return route;
  }

  String origin() {
    return "http://127.0.0.1:" + port() + "/";
  }

  private static Path chromium() {
    String given = System.getProperty("chromium");
    if (given != null) {
      return Path.of(given);
    }
    return Stream.of("chromium", "chromium-browser", "google-chrome")
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException("No Chromium is on PATH. Name one by -Dchromium=FILE."));
  }
}
