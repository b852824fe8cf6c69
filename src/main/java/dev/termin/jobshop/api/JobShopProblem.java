package dev.termin.jobshop.api;

import dev.termin.cpsat.CpSat;
import dev.termin.jobshop.api.mapping.MappedShop;
import dev.termin.jobshop.api.mapping.ShopMapper;
import dev.termin.jobshop.api.request.JobShopRequest;
import dev.termin.jobshop.api.result.JobShopResult;
import dev.termin.jobshop.api.result.PlanReview;
import dev.termin.jobshop.solver.common.ShopMethod;
import dev.termin.run.Problem;
import dev.termin.run.Solve;
import dev.termin.scheduling.Scheduler;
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
    Faults faults = new Faults();
    MappedShop mapped = ShopMapper.map(request, faults);
    Method method = Method.of(SolveOptions.methodOr(request.options(), ShopMethod.AUTO));
    Scheduler.refusal(mapped.shop(), method, cpSat)
        .ifPresent(reason -> faults.add(SolveOptions.METHOD, reason));
    faults.throwIfAny();
    return WarnedSolve.of(
        request, new JobShopSolve(mapped.warningOf(PlanReview.warnings(mapped)), method, cpSat));
  }
}
