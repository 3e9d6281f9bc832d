import type { GroupClass, Schemas } from '../../api/client';
import { type QueryResult, useAll } from '../../api/read';
import { addDays, type CalendarDate } from '../../time/dates';

/** Enough to look past a holiday, without reading every class of the studio. */
const DAYS_SEARCHED = 27;

/** An entry's first class from a day on that has not started, or `null` if the next weeks have none. */
export function useFirstDate(
  entry: Schemas['TimetableEntry'],
  day: CalendarDate | undefined,
): QueryResult<GroupClass | null> {
  const from = day && day > entry.from ? day : entry.from;
  const { data, error, refetch } = useAll(
    '/classes',
    { query: { from, to: addDays(from, DAYS_SEARCHED), roster: false } },
    { enabled: day !== undefined },
  );
  const first = data?.find(({ timetableUuid, started }) => timetableUuid === entry.uuid && !started);
  return { data: day && data ? (first ?? null) : undefined, error, refetch };
}
