package dev.termin.web.jobs;

import dev.termin.run.Problem;
import dev.termin.run.jobs.Job;
import dev.termin.run.jobs.JobPage;
import dev.termin.run.jobs.JobState;
import dev.termin.run.jobs.Jobs;
import dev.termin.web.error.RefusedRequestException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** The routes that jobs of all problems share. */
@RestController
@RequestMapping(JobsController.PATH)
@Tag(name = "jobs", description = "Follow, cancel and delete the jobs that you have submitted.")
class JobsController {
  static final String PATH = "/api/v1/jobs";

  private static final int MAX_PAGE = 500;

  private final Jobs jobs;
  private final JobDesk desk;
  private final JobEvents events;
  private final List<String> problemNames;

  JobsController(Jobs jobs, JobDesk desk, JobEvents events, List<Problem<?, ?>> problems) {
    this.jobs = jobs;
    this.desk = desk;
    this.events = events;
    this.problemNames = problems.stream().map(Problem::name).sorted().toList();
  }

  @Operation(summary = "List your jobs, the newest first")
  @ApiResponse(responseCode = "200", description = "A page.", useReturnTypeSchema = true)
  @GetMapping(produces = MediaType.APPLICATION_JSON_VALUE)
  JobPage listJobs(
      @Parameter(description = "Only jobs in this state.") @RequestParam(required = false)
          @Nullable JobState state,
      @Parameter(description = "Only jobs of this problem, such as `job-shop`.")
          @RequestParam(required = false)
          @Nullable String problem,
      @Parameter(description = "The `nextCursor` of the page before.")
          @RequestParam(required = false)
          @Nullable Long cursor,
      @Parameter(description = "The most jobs on a page, up to 500.")
          @RequestParam(defaultValue = "50")
          int limit,
      Caller caller) {
    if (limit < 1 || limit > MAX_PAGE) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST, "limit must be from 1 to " + MAX_PAGE + ".");
    }
    if (problem != null && !problemNames.contains(problem)) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST,
          "problem must be one of " + String.join(", ", problemNames) + ".");
    }
    JobPage page = jobs.list(caller.owner(), state, problem, cursor, limit);
    return new JobPage(
        page.jobs().stream().map(job -> job.under(caller.prefix())).toList(), page.nextCursor());
  }

  @Operation(summary = "Get a job")
  @ApiResponse(responseCode = "200", description = "The job.", useReturnTypeSchema = true)
  @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
  Job getJob(@PathVariable String id, Caller caller) {
    return desk.find(id, caller).under(caller.prefix());
  }

  @Operation(
      summary = "Follow a job",
      description =
          "Server-sent events: the job at once, and again on each change. The stream closes when the job has ended.")
  @ApiResponse(
      responseCode = "200",
      description = "Each event's data is the job.",
      content =
          @Content(
              mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
              schema = @Schema(implementation = Job.class)))
  @GetMapping("/{id}/events")
  SseEmitter followJob(@PathVariable String id, Caller caller) {
    return events.open(desk.find(id, caller), caller.prefix());
  }

  @Operation(
      summary = "Cancel a job",
      description =
          "Answers within a second, when the job has ended. Its best result stays. A job that had ended is left as it is.")
  @ApiResponse(responseCode = "200", description = "The job.", useReturnTypeSchema = true)
  @PostMapping(path = "/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
  Job cancelJob(@PathVariable String id, Caller caller) {
    return jobs.cancel(desk.find(id, caller))
        .orElseThrow(JobDesk::noSuchJob)
        .under(caller.prefix());
  }

  @Operation(summary = "Cancel a job, and forget it")
  @ApiResponse(responseCode = "204", description = "The job, its request and its result are gone.")
  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteJob(@PathVariable String id, Caller caller) {
    jobs.delete(desk.find(id, caller));
  }
}
