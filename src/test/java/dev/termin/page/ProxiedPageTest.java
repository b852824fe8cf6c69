package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Behind a proxy with a path prefix. Any request that leaves the prefix fails the test. */
class ProxiedPageTest extends BrowserTest {
  @AutoClose private PrefixProxy proxy;

  @Override
  String origin() {
    if (proxy == null) {
      proxy = new PrefixProxy(port());
    }
    return proxy.url();
  }

  @Test
  void thePageAndSwaggerUiSolve() {
    button("Solve").click();
    assertThat(bars()).hasCount(4);

    Locator route = openInSwaggerUi("job-shop/solve");
    button("Execute").click();
    assertThat(route.locator(".live-responses-table tbody")).containsText("\"OPTIMAL\"");
  }
}
