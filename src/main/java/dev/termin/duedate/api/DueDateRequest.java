package dev.termin.duedate.api;

import dev.termin.web.request.WarnedRequest;
import dev.termin.web.time.Timeline;
import org.jspecify.annotations.Nullable;

/** What all due date requests have. */
interface DueDateRequest extends WarnedRequest {
  @Nullable Timeline timeline();
}
