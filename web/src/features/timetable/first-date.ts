import type { GroupClass, Schemas } from '../../api/client';
import { type QueryResult, useAll } from '../../api/read';
import { addDays, type CalendarDate } from '../../time/dates';

/** Enough to look past a holiday, without reading every class of the studio. */
const DAYS_SEARCHED = 27;

/** An entry's classes that have not started, in the weeks from a day on. */
export function useComingDates(
  entry: Schemas['TimetableEntry'],
  day: CalendarDate | undefined,
): QueryResult<GroupClass[]> {
  const from = day && day > entry.from ? day : entry.from;
  const { data, error, refetch } = useAll(
    '/classes',
    { query: { from, to: addDays(from, DAYS_SEARCHED), roster: false } },
    { enabled: day !== undefined },
  );
  const dates = data?.filter(({ timetableUuid, started }) => timetableUuid === entry.uuid && !started);
  return { data: day ? dates : undefined, error, refetch };
}

/** The first of them, or `null` if those weeks have none. */
export function useFirstDate(
  entry: Schemas['TimetableEntry'],
  day: CalendarDate | undefined,
): QueryResult<GroupClass | null> {
  const dates = useComingDates(entry, day);
  return { ...dates, data: dates.data && (dates.data[0] ?? null) };
}
