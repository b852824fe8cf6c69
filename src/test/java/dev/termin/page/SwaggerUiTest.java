package dev.termin.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Response;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwaggerUiTest extends BrowserTest {
  @Test
  void theJobShopComesFirstAndTheQueryParametersAreFolded() {
    Locator route = openInSwaggerUi("job-shop/solve");

    assertThat(page.locator(".opblock-tag").first()).hasAttribute("data-tag", "job-shop");
    assertThat(button("Execute")).isVisible();
    assertThat(route.locator("tr[data-param-in=query]")).hasCount(0);

    route.getByText("optional query parameters").click();
    route.locator("tr[data-param-name=seed] input").fill("7");
    Assertions.assertThat(execute().url()).endsWith("/solve?seed=7");
    assertThat(route.locator(".live-responses-table tbody")).containsText("\"OPTIMAL\"");
  }

  /** One with benchmark files and tables, and one with neither. */
  @ParameterizedTest
  @ValueSource(strings = {"job-shop/solve", "quotes/convert"})
  void eachContentTypeHasAnExampleThatRuns(String path) {
    Locator route = openInSwaggerUi(path);
    Locator choice = route.getByLabel("Request content type");
    assertThat(choice).isVisible();
    List<String> types = new ArrayList<>(choice.locator("option").allTextContents());
    types.add(types.get(0));

    for (String type : types) {
      choice.selectOption(type);
      if (type.startsWith("multipart")) {
        assertThat(route.getByText("example.txt is sent")).isVisible();
      } else if (type.endsWith("sheet")) {
        assertThat(route.getByText("example.xlsx is sent")).isVisible();
      } else {
        assertThat(route.locator("textarea")).not().isEmpty();
      }
      Response answer = execute();

      Assertions.assertThat(answer.request().headerValue("Content-Type")).startsWith(type);
      Assertions.assertThat(answer.status()).as(type + ": " + answer.text()).isEqualTo(200);
    }
  }

  private Response execute() {
    return page.waitForResponse(
        answer -> answer.request().method().equals("POST"), () -> button("Execute").click());
  }
}
