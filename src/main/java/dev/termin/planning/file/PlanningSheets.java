package dev.termin.planning.file;

import dev.termin.files.export.Cell;
import dev.termin.files.export.Sheet;
import dev.termin.planning.mapping.Lists;
import dev.termin.planning.request.Period;
import dev.termin.planning.request.PlanningRequest;
import dev.termin.planning.request.SharedResource;
import dev.termin.planning.request.StockedMaterial;
import dev.termin.web.table.SheetDraft;
import dev.termin.web.table.layout.Column;
import dev.termin.web.table.layout.SheetLayout;
import dev.termin.web.time.ShiftCalendar;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets that shops and projects share, and how a request is written into them. */
public final class PlanningSheets {
  public static final List<SheetLayout> LAYOUTS =
      List.of(
          CalendarRows.SHIFTS,
          CalendarRows.HOLIDAYS,
          CalendarRows.EXCEPTIONS,
          AbsenceSheets.DOWNTIME,
          AbsenceSheets.LEAVE,
          SupplySheets.RESOURCES,
          SupplySheets.MATERIALS,
          SupplySheets.DELIVERIES,
          SettingsSheet.LAYOUT);

  private static final int MAX_CAPACITY_COLUMNS = 100;

  /**
   * A row about a part of something that has an id.
   *
   * @param <P> the part's record
   */
  public record Part<P>(@Nullable String owner, @Nullable P part) {
    /** The parts of all owners. */
    public static <O, P> List<Part<P>> of(
        @Nullable List<O> owners,
        Function<O, @Nullable String> id,
        Function<O, @Nullable List<P>> parts) {
      return Lists.orEmpty(owners).stream()
          .flatMap(
              owner ->
                  Lists.orEmpty(parts.apply(owner)).stream()
                      .map(part -> new Part<>(id.apply(owner), part)))
          .toList();
    }
  }

  private record Absence(
      @Nullable String machine, @Nullable String resource, @Nullable Period period) {}

  private record DayLine(
      @Nullable String calendar, @Nullable String date, ShiftCalendar.@Nullable DayShift hours) {}

  private PlanningSheets() {}

  /**
   * Sheets that are empty are for the caller to leave out.
   *
   * @param own the project's calendar
   * @param down the column that an empty sheet of downtime offers
   */
  public static List<Sheet<?>> write(
      PlanningRequest request,
      @Nullable ShiftCalendar own,
      List<? extends Part<? extends Period>> machineDowntime,
      Column down) {
    Map<String, ShiftCalendar> calendars = new LinkedHashMap<>();
    Lists.orEmpty(request.calendars()).forEach(calendar -> calendars.put(calendar.id(), calendar));
    String ownId =
        own == null ? null : Objects.requireNonNullElse(own.id(), CalendarSheets.STANDARD);
    while (own != null && !calendars.computeIfAbsent(ownId, free -> own).equals(own)) {
      ownId += "'";
    }
    List<Map.Entry<String, ShiftCalendar>> all = List.copyOf(calendars.entrySet());
    List<SharedResource> resources = Lists.orEmpty(request.resources());
    Stream<Absence> downtime =
        Stream.concat(
            machineDowntime.stream().map(it -> new Absence(it.owner(), null, it.part())),
            Part.of(resources, SharedResource::id, SharedResource::downtime).stream()
                .map(it -> new Absence(null, it.owner(), it.part())));
    return List.of(
        shifts(all),
        holidays(all),
        exceptions(all),
        absences(
            AbsenceSheets.DOWNTIME,
            Stream.concat(downtime, Stream.of(new Absence(null, null, null))),
            down),
        absences(
            AbsenceSheets.LEAVE,
            Part.of(resources, SharedResource::id, SharedResource::leave).stream()
                .map(it -> new Absence(null, it.owner(), it.part())),
            Owners.RESOURCE),
        resources(resources),
        new SheetDraft<>(SupplySheets.MATERIALS.secondName(), Lists.orEmpty(request.materials()))
            .fields(List.of(SupplySheets.MATERIAL, SupplySheets.STOCK), it -> it)
            .offering(SupplySheets.STOCK)
            .build(),
        new SheetDraft<>(
                SupplySheets.DELIVERIES.name(),
                Part.of(request.materials(), StockedMaterial::id, StockedMaterial::arrivals))
            .value(SupplySheets.MATERIAL, Part::owner)
            .fields(List.of(SupplySheets.TIME, SupplySheets.AMOUNT), Part::part)
            .build(),
        SettingsSheet.write(request, ownId));
  }

  /**
   * Adds to a table that stands alone the settings, the capacities, and the names of what it lacks.
   *
   * @param lacking whether the request has each of the problem's own rules that need a sheet
   */
  public static void writeInto(
      SheetDraft<Integer> table, PlanningRequest request, Map<String, Boolean> lacking) {
    List<SharedResource> resources = Lists.orEmpty(request.resources());
    Map<String, Boolean> rules = new TreeMap<>(lacking);
    rules.merge("shifts", !Lists.orEmpty(request.calendars()).isEmpty(), Boolean::logicalOr);
    rules.merge(
        "downtime",
        resources.stream().anyMatch(it -> !Lists.orEmpty(it.downtime()).isEmpty()),
        Boolean::logicalOr);
    rules.put("leave", resources.stream().anyMatch(it -> !Lists.orEmpty(it.leave()).isEmpty()));
    rules.put("materials", !Lists.orEmpty(request.materials()).isEmpty());
    rules.put("capacities", resources.size() > MAX_CAPACITY_COLUMNS);
    rules.values().removeIf(has -> !has);
    for (SharedResource resource :
        resources.subList(0, Math.min(resources.size(), MAX_CAPACITY_COLUMNS))) {
      double capacity =
          Lists.orEmpty(resource.availability()).isEmpty()
              ? Objects.requireNonNullElse(resource.capacity(), 1.0)
              : Lists.orEmpty(resource.availability()).stream()
                  .mapToDouble(it -> Objects.requireNonNullElse(it.capacity(), 1.0))
                  .sum();
      table.cells(
          NeedsReader.CAPACITY + "." + resource.id(), row -> row == 0 ? Cell.of(capacity) : null);
    }
    SettingsSheet.writeInto(table, request, List.copyOf(rules.keySet()));
  }

  /** Adds the columns of each row's alternatives or modes, side by side in their cells. */
  public static void writeChoices(
      SheetDraft<Integer> table, List<Column> columns, IntFunction<List<?>> choicesOf) {
    for (Column column : columns) {
      if (column.field().matches("consumes|produces")) {
        continue;
      }
      table.cells(
          column.name(),
          row -> {
            List<@Nullable Object> values = new ArrayList<>();
            choicesOf
                .apply(row)
                .forEach(choice -> values.add(SheetDraft.fieldOf(choice, column.field())));
            if (values.stream().allMatch(Objects::isNull)) {
              return null;
            }
            return column.kind().isNumeric()
                ? new Cell.Amounts(
                    values.stream().<@Nullable Double>map(Double.class::cast).toList())
                : Cell.of(
                    values.stream()
                        .map(value -> SheetDraft.cellOf(value, column.kind()))
                        .map(cell -> cell == null ? "" : cell.text())
                        .collect(Collectors.joining("|")));
          });
    }
  }

  /** A calendar without shifts has a row too, which names it. */
  private static Sheet<?> shifts(List<Map.Entry<String, ShiftCalendar>> calendars) {
    Map<String, ShiftCalendar> byId =
        calendars.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    List<Part<ShiftCalendar.Shift>> rows =
        Part.of(
            calendars,
            Map.Entry::getKey,
            it ->
                Lists.orEmpty(it.getValue().shifts()).isEmpty()
                    ? List.of(new ShiftCalendar.Shift(null, null, null))
                    : it.getValue().shifts());
    return new SheetDraft<>(CalendarRows.SHIFTS.name(), rows)
        .value(WorkColumns.CALENDAR, Part::owner)
        .value(
            CalendarRows.DAYS,
            row -> row.part() == null ? null : daysOf(Lists.orEmpty(row.part().days())))
        .fields(List.of(CalendarRows.FROM, CalendarRows.TO), Part::part)
        .fields(List.of(CalendarRows.ZONE), row -> byId.get(row.owner()))
        .offering(CalendarRows.DAYS, CalendarRows.FROM, CalendarRows.TO)
        .build();
  }

  private static @Nullable String daysOf(List<DayOfWeek> days) {
    List<String> names =
        days.stream().map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)).toList();
    boolean isRange =
        days.size() > 2
            && days.size() <= 7
            && IntStream.range(1, days.size())
                .allMatch(i -> days.get(i) == days.get(i - 1).plus(1));
    return days.isEmpty()
        ? null
        : isRange ? names.get(0) + "-" + names.get(names.size() - 1) : String.join(", ", names);
  }

  private static Sheet<?> holidays(List<Map.Entry<String, ShiftCalendar>> calendars) {
    return new SheetDraft<>(
            CalendarRows.HOLIDAYS.name(),
            Part.of(calendars, Map.Entry::getKey, it -> it.getValue().holidays()))
        .value(WorkColumns.CALENDAR, Part::owner)
        .value(CalendarRows.DATE, Part::part)
        .build();
  }

  private static Sheet<?> exceptions(List<Map.Entry<String, ShiftCalendar>> calendars) {
    List<DayLine> lines = new ArrayList<>();
    for (Map.Entry<String, ShiftCalendar> calendar : calendars) {
      for (ShiftCalendar.CalendarDay day : Lists.orEmpty(calendar.getValue().exceptions())) {
        Lists.orEmpty(day.shifts())
            .forEach(hours -> lines.add(new DayLine(calendar.getKey(), day.date(), hours)));
        if (Lists.orEmpty(day.shifts()).isEmpty()) {
          lines.add(new DayLine(calendar.getKey(), day.date(), null));
        }
      }
    }
    if (lines.isEmpty() && !calendars.isEmpty()) {
      lines.add(new DayLine(null, null, null));
    }
    return new SheetDraft<>(CalendarRows.EXCEPTIONS.name(), lines)
        .fields(List.of(WorkColumns.CALENDAR, CalendarRows.DATE), line -> line)
        .fields(List.of(CalendarRows.FROM, CalendarRows.TO), DayLine::hours)
        .offering(WorkColumns.CALENDAR, CalendarRows.DATE, CalendarRows.FROM, CalendarRows.TO)
        .build();
  }

  private static Sheet<?> absences(SheetLayout kind, Stream<Absence> rows, Column whose) {
    return new SheetDraft<>(kind.name(), rows.toList())
        .fields(List.of(Owners.MACHINE, Owners.RESOURCE), row -> row)
        .cells(
            AbsenceSheets.FROM.name(),
            row -> row.period == null ? null : pointOf(row.period.from(), row.period.fromAt()))
        .cells(
            AbsenceSheets.TO.name(),
            row -> row.period == null ? null : pointOf(row.period.to(), row.period.toAt()))
        .fields(List.of(AbsenceSheets.AMOUNT), Absence::period)
        .offering(whose, AbsenceSheets.FROM, AbsenceSheets.TO)
        .build();
  }

  /** With its time, since a sheet's last day counts in full and a request's does not. */
  private static @Nullable Cell pointOf(@Nullable Double time, @Nullable String date) {
    return date == null
        ? Cell.of(time)
        : SheetDraft.cellOf(date.contains(":") ? date : date.strip() + "T00:00", Column.Kind.DATE);
  }

  private static Sheet<?> resources(List<SharedResource> resources) {
    List<Part<SharedResource.ResourceShift>> rows =
        Part.of(
            resources,
            SharedResource::id,
            it ->
                Lists.orEmpty(it.availability()).isEmpty()
                    ? List.of(new SharedResource.ResourceShift(it.calendar(), it.capacity()))
                    : it.availability());
    return new SheetDraft<>(SupplySheets.RESOURCES.secondName(), rows)
        .value(SupplySheets.RESOURCE, Part::owner)
        .fields(List.of(SupplySheets.CAPACITY, WorkColumns.CALENDAR), Part::part)
        .offering(SupplySheets.CAPACITY)
        .build();
  }
}
