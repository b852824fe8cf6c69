package dev.termin.planning.request;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.termin.web.request.IdTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource of a request. Generated clients know its schema by the name from when only projects
 * had resources.
 */
@Schema(
    name = "ProjectResource",
    description = "Something that work holds while it proceeds, and gives back.")
public record SharedResource(
    @Schema(
            description = "Unique among the resources.",
            requiredMode = REQUIRED,
            maxLength = IdTable.MAX_LENGTH)
        @Nullable String id,
    @Schema(description = "How much of it there is at any one time. Default 1.", minimum = "0")
        @Nullable Double capacity,
    @Schema(description = "The id of its calendar. Without one it is there round the clock.")
        @Nullable String calendar,
    @Schema(
            description =
                "In place of `capacity` and `calendar`: capacity by shift. Entries that overlap add up.")
        @Nullable List<ResourceShift> availability,
    @Schema(description = "When it is closed. Work pauses, as it does off shift.")
        @Nullable List<ResourceLeave> leave,
    @Schema(description = "Maintenance and other bookings, which work must run before or after.")
        @Nullable List<ResourceDowntime> downtime) {

  /** So much of it, all the time. */
  public static SharedResource of(String id, double capacity) {
    return new SharedResource(id, capacity, null, null, null, null);
  }

  /** An entry of the availability. */
  @Schema(description = "So much of a resource is there in the shifts of a calendar.")
  public record ResourceShift(
      @Schema(description = "The id of the calendar. Without one it is there round the clock.")
          @Nullable String calendar,
      @Schema(description = "How much. Default 1.", minimum = "0") @Nullable Double capacity) {}

  /** A day off. */
  @Schema(description = "A span in which a resource is closed.")
  public record ResourceLeave(
      @Nullable Double from, @Nullable String fromAt, @Nullable Double to, @Nullable String toAt)
      implements Period {}
}
