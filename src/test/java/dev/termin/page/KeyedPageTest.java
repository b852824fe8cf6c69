package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

/** The page of a service that wants a key. */
@TestPropertySource(
    properties = {
      "server.address=127.0.0.1",
      "termin.cpsat.enabled=false",
      "termin.security.api-keys.planner=" + KeyedPageTest.KEY
    })
class KeyedPageTest extends BrowserTest {
  static final String KEY = "planner-key-for-tests";

  @Test
  void asksUntilTheKeyIsRightAndThenGoesOn() {
    Locator dialog = page.getByRole(AriaRole.DIALOG);
    button("Solve").click();
    expectRefusal(401);
    button("Cancel").click();
    assertThat(failure()).containsText("needs an API key");

    button("Solve").click();
    expectRefusal(401);
    enter("a-wrong-key");
    expectRefusal(401);
    assertThat(dialog.getByText("not accepted")).isVisible();
    enter(KEY);
    assertThat(bars()).hasCount(4);

    page.reload();

    assertThat(bars()).hasCount(4);

    button("Forget my key").click();
    button("Download workbook").click();
    expectRefusal(401);
    assertThat(dialog).isVisible();
  }

  private void enter(String key) {
    page.getByLabel("API key").fill(key);
    page.keyboard().press("Enter");
  }
}
