package dev.termin.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.termin.PackagedService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DueDatesCommonApi;
import org.openapitools.client.api.DueDatesCommonApi.APISolveDueDatesCommonRequest;
import org.openapitools.client.api.DueDatesMaxDeviationApi;
import org.openapitools.client.api.DueDatesMaxDeviationApi.APISolveDueDatesMaxDeviationRequest;
import org.openapitools.client.api.DueDatesMaxTardinessApi;
import org.openapitools.client.api.DueDatesMaxTardinessApi.APISolveDueDatesMaxTardinessRequest;
import org.openapitools.client.api.DueDatesOnTimeApi;
import org.openapitools.client.api.DueDatesOnTimeApi.APISolveDueDatesOnTimeRequest;
import org.openapitools.client.api.DueDatesTotalWorkApi;
import org.openapitools.client.api.DueDatesTotalWorkApi.APISolveDueDatesTotalWorkRequest;
import org.openapitools.client.api.JobShopApi;
import org.openapitools.client.api.JobShopApi.APIConvertJobShopRequest;
import org.openapitools.client.api.JobShopApi.APIGetResultOfJobShopRequest;
import org.openapitools.client.api.JobShopApi.APISolveJobShopRequest;
import org.openapitools.client.api.JobShopApi.APISubmitJobShopRequest;
import org.openapitools.client.api.JobsApi;
import org.openapitools.client.api.JobsApi.APIGetJobRequest;
import org.openapitools.client.api.ProjectsApi;
import org.openapitools.client.api.ProjectsApi.APISolveProjectsRequest;
import org.openapitools.client.api.QuotesApi;
import org.openapitools.client.api.QuotesApi.APISolveQuotesRequest;
import org.openapitools.client.model.CommonDueDateRequest;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.JobShopRequest;
import org.openapitools.client.model.JobShopResult;
import org.openapitools.client.model.MaxDeviationRequest;
import org.openapitools.client.model.MaxTardinessRequest;
import org.openapitools.client.model.OnTimeRequest;
import org.openapitools.client.model.ProblemDetails;
import org.openapitools.client.model.ProjectRequest;
import org.openapitools.client.model.QuoteRequest;
import org.openapitools.client.model.Remark;
import org.openapitools.client.model.ShopMachine;
import org.openapitools.client.model.ShopOperation;
import org.openapitools.client.model.ShopOrder;
import org.openapitools.client.model.TotalWorkRequest;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/**
 * What a caller does with a generated client. Each public method is a test of GeneratedClientIT.
 */
public final class ClientUse {
  private static final Path EXAMPLES = Path.of("api-spec", "examples");

  private final PackagedService service;
  private final ApiClient client = new ApiClient();

  /** Strict, so that a field that the document lacks fails a test. */
  private final ObjectMapper json =
      ApiClient.createDefaultObjectMapper()
          .rebuild()
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  public ClientUse(PackagedService service) {
    this.service = service;
    client.updateBaseUri("http://127.0.0.1:" + service.port());
    client.setObjectMapper(json);
  }

  public void solvesJobShop() throws Exception {
    var api = new JobShopApi(client);
    var call = APISolveJobShopRequest.newBuilder();
    assertSolves(
        "job-shop",
        "1-just-in-time",
        JobShopRequest.class,
        request -> api.solveJobShop(call.jobShopRequest(request).build()));
  }

  public void solvesProjects() throws Exception {
    var api = new ProjectsApi(client);
    var call = APISolveProjectsRequest.newBuilder();
    assertSolves(
        "projects",
        "1-garage",
        ProjectRequest.class,
        request -> api.solveProjects(call.projectRequest(request).build()));
  }

  public void solvesQuotes() throws Exception {
    var api = new QuotesApi(client);
    var call = APISolveQuotesRequest.newBuilder();
    assertSolves(
        "quotes",
        "2-rush-order",
        QuoteRequest.class,
        request -> api.solveQuotes(call.quoteRequest(request).build()));
  }

  public void solvesDueDatesCommon() throws Exception {
    var api = new DueDatesCommonApi(client);
    var call = APISolveDueDatesCommonRequest.newBuilder();
    assertSolves(
        "due-dates/common",
        "3-with-dates",
        CommonDueDateRequest.class,
        request -> api.solveDueDatesCommon(call.commonDueDateRequest(request).build()));
  }

  public void solvesDueDatesTotalWork() throws Exception {
    var api = new DueDatesTotalWorkApi(client);
    var call = APISolveDueDatesTotalWorkRequest.newBuilder();
    assertSolves(
        "due-dates/total-work",
        "1-lead-time-factor",
        TotalWorkRequest.class,
        request -> api.solveDueDatesTotalWork(call.totalWorkRequest(request).build()));
  }

  public void solvesDueDatesMaxTardiness() throws Exception {
    var api = new DueDatesMaxTardinessApi(client);
    var call = APISolveDueDatesMaxTardinessRequest.newBuilder();
    assertSolves(
        "due-dates/max-tardiness",
        "1-equal-slack",
        MaxTardinessRequest.class,
        request -> api.solveDueDatesMaxTardiness(call.maxTardinessRequest(request).build()));
  }

  public void solvesDueDatesMaxDeviation() throws Exception {
    var api = new DueDatesMaxDeviationApi(client);
    var call = APISolveDueDatesMaxDeviationRequest.newBuilder();
    assertSolves(
        "due-dates/max-deviation",
        "1-quoting-formula",
        MaxDeviationRequest.class,
        request -> api.solveDueDatesMaxDeviation(call.maxDeviationRequest(request).build()));
  }

  public void solvesDueDatesOnTime() throws Exception {
    var api = new DueDatesOnTimeApi(client);
    var call = APISolveDueDatesOnTimeRequest.newBuilder();
    assertSolves(
        "due-dates/on-time",
        "1-stock-against-lead-time",
        OnTimeRequest.class,
        request -> api.solveDueDatesOnTime(call.onTimeRequest(request).build()));
  }

  public void convertsAFlexibleShopAndSolvesIt() throws Exception {
    JobShopApi api = new JobShopApi(client);
    String file = Files.readString(EXAMPLES.resolve("job-shop/fjsp.txt"));

    JobShopRequest shop =
        api.convertJobShop(APIConvertJobShopRequest.newBuilder().body(file).build());
    JobShopResult result =
        api.solveJobShop(APISolveJobShopRequest.newBuilder().jobShopRequest(shop).build());

    assertThat(shop.getOrders().get(0).getOperations().get(0).getAlternatives()).hasSize(2);
    assertThat(result.getStatus()).isEqualTo(JobShopResult.StatusEnum.OPTIMAL);
    assertThat(result.getSchedule()).hasSize(8);
  }

  public void submitsAJobAndGetsItsResult() throws Exception {
    JobShopApi api = new JobShopApi(client);
    JobsApi jobs = new JobsApi(client);

    String id =
        api.submitJobShop(
                APISubmitJobShopRequest.newBuilder().jobShopRequest(twoCutsOn("saw")).build())
            .getId();
    var poll = APIGetJobRequest.newBuilder().id(id).build();
    PackagedService.eventually(() -> jobs.getJob(poll).getFinishedAt() != null);
    JobShopResult result =
        api.getResultOfJobShop(APIGetResultOfJobShopRequest.newBuilder().id(id).build());

    assertThat(jobs.getJob(poll).getState()).isEqualTo(Job.StateEnum.COMPLETED);
    assertThat(result.getMakespan()).isEqualTo(7);
  }

  public void readsAnErrorAsProblemDetails() {
    var call = APISolveJobShopRequest.newBuilder().jobShopRequest(twoCutsOn("swa")).build();

    ApiException refusal =
        catchThrowableOfType(ApiException.class, () -> new JobShopApi(client).solveJobShop(call));

    assertThat(refusal.getCode()).isEqualTo(422);
    assertThat(json.readValue(refusal.getResponseBody(), ProblemDetails.class).getErrors())
        .extracting(Remark::getPointer)
        .containsExactly("/orders/0/operations/0/machine", "/orders/0/operations/1/machine");
  }

  private static JobShopRequest twoCutsOn(String machine) {
    return new JobShopRequest()
        .objective(JobShopRequest.ObjectiveEnum.MAKESPAN)
        .addMachinesItem(new ShopMachine().id("saw"))
        .addOrdersItem(
            new ShopOrder()
                .id("shelf")
                .addOperationsItem(new ShopOperation().machine(machine).duration(3.0))
                .addOperationsItem(new ShopOperation().machine(machine).duration(4.0)));
  }

  /** The client must get the optimum that the example gets when it is posted as it is. */
  private <Q> void assertSolves(String problem, String example, Class<Q> type, Call<Q> solve)
      throws IOException, ApiException {
    String text = Files.readString(EXAMPLES.resolve(problem).resolve(example + ".json"));
    JsonNode expected =
        service.post("/api/v1/" + problem + "/solve", "application/json", text).join().ok();

    JsonNode result = json.valueToTree(solve.with(json.readValue(text, type)));

    assertThat(result.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(result.get("objective").asDouble()).isEqualTo(expected.get("objective").asDouble());
    assertThat(result.get("schedule").size())
        .isPositive()
        .isEqualTo(expected.get("schedule").size());
  }

  private interface Call<Q> {
    Object with(Q request) throws ApiException;
  }
}
