package dev.termin.web.table.value;

import dev.termin.files.table.DateOrder;
import dev.termin.files.table.DecimalMark;
import dev.termin.web.table.layout.Dialect;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the caller or the file says about how its values are written. Null leaves a part open.
 *
 * @param likelyMark the decimal mark that the kind of file suggests, where its numbers do not tell
 * @param unit the unit that the request is to have
 * @param fileUnit the unit of the file's bare numbers
 * @param workdayHours the hours of a day of work
 * @param fiveDayWeeks whether a week of work is five days, even if a day of it has 24 hours
 * @param dated whether the request has a timeline, even if the file has no date
 */
public record Conventions(
    @Nullable DecimalMark decimal,
    @Nullable DecimalMark likelyMark,
    @Nullable DateOrder dateOrder,
    ZoneId zone,
    @Nullable ChronoUnit unit,
    @Nullable ChronoUnit fileUnit,
    @Nullable Double workdayHours,
    boolean fiveDayWeeks,
    boolean dated,
    Dialect dialect) {}
