package dev.termin.web.request;

import dev.termin.web.error.Remark;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that a table can stand for, and that carries what reading the table assumed. */
public interface WarnedRequest extends ProblemRequest {
  @Schema(
      description =
          "What was assumed or ignored when a table became this request. The result repeats them; they change nothing else.")
  @Nullable List<Remark> warnings();
}
