package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class SwaggerUiTest extends BrowserTest {
  @Test
  void anExampleRunsAsItIs() {
    page.navigate(page.url() + "swagger-ui.html");
    Locator route = page.locator(".opblock:has([data-path='/api/v1/job-shop/solve'])");
    route.locator(".opblock-summary-control").click();
    button("Execute").click();

    Locator answer = route.locator(".live-responses-table tbody");
    assertThat(answer.locator(".response-col_status")).hasText("200");
    assertThat(answer).containsText("\"OPTIMAL\"");
  }
}
