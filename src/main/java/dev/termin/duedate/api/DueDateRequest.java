package dev.termin.duedate.api;

import dev.termin.web.request.ProblemRequest;
import dev.termin.web.time.Timeline;
import org.jspecify.annotations.Nullable;

/** What all due date requests have. */
interface DueDateRequest extends ProblemRequest {
  @Nullable Timeline timeline();
}
