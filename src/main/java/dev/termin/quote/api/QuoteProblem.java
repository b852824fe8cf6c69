package dev.termin.quote.api;

import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.quote.promise.PromiseSearch;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.scheduling.engine.Method;
import dev.termin.web.error.Faults;
import dev.termin.web.request.SolveOptions;
import org.springframework.stereotype.Component;

/** Quotes as the executor knows them. */
@Component
class QuoteProblem implements Problem<QuoteRequest, QuoteResult> {
  static final String NAME = "quotes";

  private final CpSat cpSat;

  QuoteProblem(CpSat cpSat) {
    this.cpSat = cpSat;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Class<QuoteRequest> requestType() {
    return QuoteRequest.class;
  }

  @Override
  public Class<QuoteResult> resultType() {
    return QuoteResult.class;
  }

  @Override
  public boolean breaksTies() {
    return true;
  }

  @Override
  public Solve<QuoteResult> prepare(QuoteRequest request) {
    MappedQuote mapped = QuoteMapper.map(request);
    Method method = Method.of(SolveOptions.methodOr(request.options(), ShopMethod.AUTO));
    Faults faults = new Faults();
    PromiseSearch.refusal(mapped.quote(), method, cpSat)
        .ifPresent(reason -> faults.add(SolveOptions.METHOD, reason));
    faults.throwIfAny();
    return new QuoteSolve(new PromiseSearch(mapped.quote(), method, cpSat), mapped);
  }
}
