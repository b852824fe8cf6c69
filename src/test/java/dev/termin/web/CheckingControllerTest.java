package dev.termin.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.termin.duedate.api.CommonDueDateRequest;
import dev.termin.duedate.api.DueDateResult;
import dev.termin.run.Problem;
import dev.termin.web.error.Faults;
import dev.termin.web.error.InvalidRequestException;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.Remark;
import dev.termin.web.request.Admission;
import dev.termin.web.request.CheckRequest;
import dev.termin.web.request.GivenPiece;
import dev.termin.web.result.ResultExport;
import dev.termin.web.result.Verdict;
import jakarta.servlet.ServletRequestEvent;
import jakarta.validation.Valid;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;

class CheckingControllerTest extends ServiceTest {
  @Autowired private Problem<CommonDueDateRequest, DueDateResult> dueDates;
  @Autowired private RouteServices services;
  @Autowired private RequestResolver resolver;
  @Autowired private Admission admission;

  record Body(@Valid @Nullable CommonDueDateRequest problem, @Nullable List<GivenPiece> schedule)
      implements CheckRequest<CommonDueDateRequest> {}

  @Test
  void faultsOfTheProblemAndOfTheScheduleComeAtOnce() {
    assertFaults(
        "{'problem': {'orders': [{'id': 'A', 'duration': 'x'}, {'duration': 1}], 'options': {'threads': 0}}}",
        "/problem/orders/0/duration",
        "/problem/orders/1/id",
        "/problem/options/threads",
        "/schedule");
    assertFaults("{'schedule': []}", "/problem");
    assertFaults("{'problem': 1}", "/problem");
    assertFaults("{'problem': {'orders': [{'id': 'A', 'duration': 1}]}}", "/schedule");
  }

  @Test
  void violationsPointIntoTheBody() {
    Verdict verdict =
        verdictOn("{'problem': {'orders': [{'id': 'A', 'duration': 1}]}, 'schedule': [{}]}");

    assertThat(verdict.violations())
        .extracting(Verdict.Violation::pointer)
        .containsExactly("/problem/orders/0", "/schedule/0");
  }

  private void assertFaults(String json, String... pointers) {
    assertThatExceptionOfType(InvalidRequestException.class)
        .isThrownBy(() -> verdictOn(json))
        .satisfies(
            invalid ->
                assertThat(invalid.faults().toList())
                    .extracting(Remark::pointer)
                    .containsExactlyInAnyOrder(pointers));
  }

  private Verdict verdictOn(String json) {
    var controller =
        new CheckingController<CommonDueDateRequest, DueDateResult, Body>(dueDates, services) {
          @Override
          protected ResultExport export(CommonDueDateRequest request, DueDateResult result) {
            throw new AssertionError("A check exports nothing.");
          }

          @Override
          protected Verdict judge(Body body, Faults faults) {
            faults.nonEmpty(body.schedule(), Pointer.to("schedule"));
            dueDates.prepare(Objects.requireNonNull(body.problem()));
            return Verdict.of(
                null,
                List.of(
                    new Verdict.Violation("A", "/orders/0", ""),
                    new Verdict.Violation("B", "/schedule/0", "")),
                List.of());
          }
        };
    var http = new MockHttpServletRequest("POST", "/check");
    http.setContentType("application/json");
    http.setContent(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    var route =
        new HandlerMethod(
            controller, ClassUtils.getMethod(CheckingController.class, "check", (Class<?>[]) null));
    var web = new ServletWebRequest(http);
    try {
      Body body = (Body) resolver.resolveArgument(route.getMethodParameters()[0], null, web, null);
      Faults faults =
          (Faults) resolver.resolveArgument(route.getMethodParameters()[1], null, web, null);
      return controller.check(body, faults, admission.ticketOf(http));
    } finally {
      admission.requestDestroyed(new ServletRequestEvent(http.getServletContext(), http));
    }
  }
}
