import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, useSearchParams } from 'react-router';
import { addDays, type CalendarDate, formatDate, iso, longDate } from '../../time/dates';
import type { Times } from '../../time/times';
import { t } from '../../words/translate';
import type { Period } from '../calendar/period';
import { BookingBox, type Grid, moveInto, MovePreview } from './booking-box';
import type { Booking, Lane } from './lanes';
import { DAY_MINUTES, extentOn, minuteOf } from './layout';

/** A row for each lane, and each day's bookings in their order: seven days of columns would fit no screen. */
export function WeekGrid({ grid, period }: { grid: Grid; period: Period }): ReactNode {
  const [params] = useSearchParams();
  const dates = Array.from({ length: 7 }, (_, index) => addDays(period.first, index));
  const chosen = useRef<HTMLTableCellElement>(null);
  // A phone has room for two days.
  useEffect(() => {
    const heading = chosen.current;
    const names = heading?.parentElement?.firstElementChild;
    if (heading && names)
      heading.closest('.studio-grid')?.scrollTo({ left: heading.offsetLeft - names.clientWidth });
  }, [period.date]);
  return (
    <table className="grid-week">
      <thead>
        <tr>
          <td />
          {dates.map((date) => (
            <th
              key={date}
              ref={date === period.date ? chosen : undefined}
              scope="col"
              aria-current={date === grid.times.today() ? 'date' : undefined}
            >
              <Link to={`?${new URLSearchParams({ ...Object.fromEntries(params), view: 'day', date })}`}>
                {formatDate(date, { weekday: 'short', day: 'numeric' })}
              </Link>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.lanes.map((lane) => (
          <tr key={lane.id}>
            <th scope="row">
              <span>{lane.name}</span>
            </th>
            {dates.map((date) => (
              <Cell key={date} grid={grid} lane={lane} date={date} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ grid, lane, date }: { grid: Grid; lane: Lane; date: CalendarDate }): ReactNode {
  const { times } = grid;
  const bookings = lane.bookings.filter(({ time }) => times.dateOf(time) === date);
  const breaks = lane.breaks.flatMap((each) => {
    const extent = extentOn(date, each.from, each.to, times);
    return extent ? [{ ...each, allDay: extent.end - extent.start === DAY_MINUTES }] : [];
  });
  const move = moveInto(grid, lane, date);
  return (
    <td data-lane={lane.id} data-date={date}>
      <div>
        {breaks.map(({ uuid, from, to, label, allDay }) => (
          <div key={uuid} className="grid-break">
            <span>{label}</span>
            {!allDay && <span>{times.period(from, to)}</span>}
          </div>
        ))}
        {bookings.map((booking) => (
          <BookingBox key={booking.uuid} grid={grid} booking={booking} />
        ))}
        {move && <MovePreview move={move} />}
        {date >= times.today() && !breaks.some(({ allDay }) => allDay) && (
          <button
            type="button"
            className="grid-add"
            aria-label={t('web.grid.addAriaLabel', { lane: lane.name, date: longDate(date) })}
            onClick={() => grid.onAdd({ laneId: lane.id, date, minute: nextFreeHour(date, bookings, times) })}
          >
            <IconPlus size={14} />
          </button>
        )}
      </div>
    </td>
  );
}

/** A cell has no hours, so a new class starts from the first whole hour after all that is in it. In minutes. */
function nextFreeHour(date: CalendarDate, bookings: readonly Booking[], times: Times): number {
  const taken = [iso(Date.now()), ...bookings.map(({ endTime }) => endTime)]
    .filter((time) => times.dateOf(time) === date)
    .map((time) => minuteOf(time, times));
  return 60 * Math.min(23, Math.ceil(Math.max(9 * 60, ...taken) / 60));
}
