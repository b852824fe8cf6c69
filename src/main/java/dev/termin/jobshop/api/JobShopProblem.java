package dev.termin.jobshop.api;

import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.PlanReview;
import dev.termin.jobshop.api.result.ResultMapper;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.planning.ScheduleSolve;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.scheduling.engine.Method;
import dev.termin.web.error.Faults;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.WarnedSolve;
import org.springframework.stereotype.Component;

/** The job shop as the executor knows it. */
@Component
public class JobShopProblem implements Problem<JobShopRequest, JobShopResult> {
  public static final String NAME = "job-shop";

  private final CpSat cpSat;

  JobShopProblem(CpSat cpSat) {
    this.cpSat = cpSat;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Class<JobShopRequest> requestType() {
    return JobShopRequest.class;
  }

  @Override
  public Class<JobShopResult> resultType() {
    return JobShopResult.class;
  }

  @Override
  public boolean breaksTies() {
    return true;
  }

  @Override
  public Solve<JobShopResult> prepare(JobShopRequest request) {
    MappedShop mapped = ShopMapper.map(request, new Faults());
    Method method = Method.of(SolveOptions.methodOr(request.options(), ShopMethod.AUTO));
    return WarnedSolve.of(
        request,
        new ScheduleSolve<>(
            mapped.shop(),
            method,
            cpSat,
            () -> new ResultMapper(mapped.warningOf(PlanReview.warnings(mapped)))));
  }
}
