package dev.termin.web.jobs;

import dev.termin.run.Problem;
import dev.termin.run.callbacks.CallbackSettings;
import dev.termin.run.jobs.Job;
import dev.termin.run.jobs.Jobs;
import dev.termin.run.jobs.KeyReusedException;
import dev.termin.run.jobs.Standing;
import dev.termin.run.jobs.StoredResult;
import dev.termin.run.jobs.Submission;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.RefusedRequestException;
import dev.termin.web.request.Admission;
import dev.termin.web.request.ProblemRequest;
import dev.termin.web.request.Records;
import dev.termin.web.request.SolveOptions;
import dev.termin.web.result.Outcome;
import dev.termin.web.result.ProblemResult;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Jobs in HTTP's terms, for the routes of every problem and for those that all jobs share. */
@Component
public final class JobDesk {
  public static final String IDEMPOTENCY_KEY = "Idempotency-Key";

  private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");
  private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");
  private static final Pointer CALLBACK_URL = Pointer.to("options").at("callbackUrl");

  private final Jobs jobs;
  private final CallbackSettings callbacks;

  JobDesk(Jobs jobs, CallbackSettings callbacks) {
    this.jobs = jobs;
    this.callbacks = callbacks;
  }

  /** Adds a fault if the request has a callback that may not be sent. */
  public void checkCallback(ProblemRequest request, Caller caller, Faults faults) {
    callbackUrl(request)
        .flatMap(url -> callbacks.objectionTo(url, caller.owner()))
        .ifPresent(why -> faults.add(CALLBACK_URL, why));
  }

  /** Adds a fault if the request has a callback at all. */
  public void refuseCallback(ProblemRequest request, Faults faults) {
    if (callbackUrl(request).isPresent()) {
      faults.add(CALLBACK_URL, "Is for jobs only. Leave it out, or post to the jobs route.");
    }
  }

  /** Stores a request that has been checked, and answers 202. */
  public <Q extends ProblemRequest> ResponseEntity<Job> submit(
      Problem<Q, ?> problem, Q request, @Nullable String key, Caller caller) {
    if (key != null && !KEY.matcher(key).matches()) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST,
          IDEMPOTENCY_KEY + " must be 1 to 255 printable ASCII characters.");
    }
    Submission terms =
        new Submission(caller.owner(), key, callbackUrl(request).orElse(null), caller.prefix());
    try {
      Job job = jobs.submit(problem, request, terms);
      return ResponseEntity.accepted()
          .location(URI.create(caller.prefix() + JobsController.PATH + "/" + job.id()))
          .contentType(MediaType.APPLICATION_JSON)
          .body(job.under(caller.prefix()));
    } catch (KeyReusedException reused) {
      throw new RefusedRequestException(
          HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(reused.getMessage()));
    }
  }

  /** The stored request of the caller's job. */
  public <Q extends ProblemRequest> Q request(
      Problem<Q, ?> problem, String id, Caller caller, Admission.Ticket ticket) {
    return jobs.request(find(problem, id, caller), problem, ticket::hold)
        .orElseThrow(JobDesk::noSuchJob);
  }

  /** The best result of the caller's job, with the bound and the time of all its attempts. */
  public <R extends ProblemResult> R result(
      Problem<?, R> problem, String id, Caller caller, Admission.Ticket ticket) {
    Job job = find(problem, id, caller);
    StoredResult<R> stored =
        jobs.result(job, problem, ticket::hold).orElseThrow(() -> noResult(job));
    Standing standing = stored.standing();
    Outcome outcome =
        new Outcome(
            Objects.requireNonNull(standing.status()),
            standing.objective(),
            standing.lowerBound(),
            standing.gap(),
            stored.result().method(),
            Math.max(stored.used().toMillis() / 1e3, stored.result().outcome().solveSeconds()));
    return Records.with(stored.result(), "outcome", outcome);
  }

  Job find(String id, Caller caller) {
    return Optional.of(id)
        .filter(ID.asMatchPredicate())
        .flatMap(wellFormed -> jobs.find(caller.owner(), wellFormed))
        .orElseThrow(JobDesk::noSuchJob);
  }

  static RefusedRequestException noSuchJob() {
    return new RefusedRequestException(HttpStatus.NOT_FOUND, "There is no such job.");
  }

  private Job find(Problem<?, ?> problem, String id, Caller caller) {
    Job job = find(id, caller);
    if (!job.problem().equals(problem.name())) {
      throw new RefusedRequestException(
          HttpStatus.NOT_FOUND,
          "The job is of another problem. Its result is at "
              + job.under(caller.prefix()).resultUrl()
              + ".");
    }
    return job;
  }

  private static RefusedRequestException noResult(Job job) {
    return new RefusedRequestException(
        HttpStatus.CONFLICT,
        job.state().hasEnded()
            ? "The job ended " + job.state() + " before it had a result."
            : "The job is " + job.state() + " and has no result yet.");
  }

  private static Optional<String> callbackUrl(ProblemRequest request) {
    return Optional.ofNullable(request.options()).map(SolveOptions::callbackUrl);
  }
}
