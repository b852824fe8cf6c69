package dev.termin.quote.api;

import dev.termin.web.ProblemController;
import dev.termin.web.RouteServices;
import dev.termin.web.result.ResultExport;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes of quotes. */
@RestController
@RequestMapping(ProblemController.API + QuoteProblem.NAME)
@Tag(
    name = QuoteProblem.NAME,
    description = "What is the earliest date we can promise this new order, given today's plan?")
class QuoteController extends ProblemController<QuoteRequest, QuoteResult> {
  QuoteController(QuoteProblem problem, RouteServices services) {
    super(problem, services);
  }

  @Override
  protected ResultExport export(QuoteRequest request, QuoteResult result) {
    return new QuoteExport(request, result);
  }
}
