import { type CSSProperties, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { CalendarDate } from '../../time/dates';
import { BookingBox, type Grid, moveInto, MovePreview } from './booking-box';
import { type Extent, extentOn, hoursAround, minuteOf, sideBySide } from './layout';

export const PX_PER_MINUTE = 1.2;
/** Anything shorter is drawn this long, so that it can be read and tapped. */
const MIN_MINUTES = 20;
const NEW_CLASS_STEP = 30;

const HOUR_LABEL = new Intl.DateTimeFormat(undefined, { hour: 'numeric', timeZone: 'UTC' });

/** The hours from top to bottom, and a column for each lane. */
export function DayGrid({ grid, date }: { grid: Grid; date: CalendarDate }): ReactNode {
  const { times } = grid;
  const columns = grid.lanes.map((lane) => ({
    lane,
    boxes: sideBySide(
      lane.bookings
        .filter(({ time }) => times.dateOf(time) === date)
        .map((booking) => {
          const start = minuteOf(booking.time, times);
          const minutes = Math.max(
            MIN_MINUTES,
            (Date.parse(booking.endTime) - Date.parse(booking.time)) / 60_000,
          );
          return { booking, start, end: Math.min(start + minutes, 24 * 60) };
        }),
    ),
  }));
  const all = columns.flatMap(({ boxes }) => boxes);
  const hours = hoursAround(all);
  const place = ({ start, end }: Extent): CSSProperties => ({
    top: (Math.max(start, hours.start) - hours.start) * PX_PER_MINUTE,
    height: Math.max(0, Math.min(end, hours.end) - Math.max(start, hours.start)) * PX_PER_MINUTE,
  });
  const add = (laneId: string, { target, currentTarget, clientY }: MouseEvent): void => {
    if (target !== currentTarget) return;
    const minutes = (clientY - currentTarget.getBoundingClientRect().top) / PX_PER_MINUTE;
    grid.onAdd({ laneId, date, minute: hours.start + Math.floor(minutes / NEW_CLASS_STEP) * NEW_CLASS_STEP });
  };

  const day = useRef<HTMLDivElement>(null);
  const firstMinute = all.length > 0 ? Math.min(...all.map(({ start }) => start)) : 8 * 60;
  const [firstTop] = useState(() => {
    const minute = date === times.today() ? minuteOf(new Date().toISOString(), times) : firstMinute;
    return (minute - 30 - hours.start) * PX_PER_MINUTE;
  });
  useEffect(() => {
    day.current?.parentElement?.scrollTo({ top: firstTop });
  }, [firstTop]);

  return (
    <div ref={day} className="grid-day" style={{ '--hour': `${60 * PX_PER_MINUTE}px` } as CSSProperties}>
      <div className="grid-hours" aria-hidden>
        <div className="grid-heading" />
        {Array.from({ length: (hours.end - hours.start) / 60 }, (_, index) => (
          <div key={index}>{HOUR_LABEL.format((hours.start + index * 60) * 60_000)}</div>
        ))}
      </div>
      {columns.map(({ lane, boxes }) => {
        const move = moveInto(grid, lane, date);
        return (
          <div
            key={lane.id}
            role="group"
            aria-label={lane.name}
            className="grid-column"
            style={{ '--abreast': Math.max(1, ...boxes.map((box) => box.columns)) } as CSSProperties}
          >
            <div className="grid-heading" title={lane.name}>
              {lane.name}
            </div>
            <div
              className="grid-lane"
              data-lane={lane.id}
              data-date={date}
              data-start={hours.start}
              data-end={hours.end}
              style={{ height: place(hours).height }}
              onClick={(click) => add(lane.id, click)}
            >
              {lane.breaks.map(({ uuid, from, to, label }) => {
                const extent = extentOn(date, from, to, times);
                return (
                  extent &&
                  extent.end > hours.start &&
                  extent.start < hours.end && (
                    <div key={uuid} className="grid-break" style={place(extent)}>
                      <span>{label}</span>
                    </div>
                  )
                );
              })}
              {boxes.map(({ booking, column, columns: abreast, ...extent }) => (
                <BookingBox
                  key={booking.uuid}
                  grid={grid}
                  booking={booking}
                  style={{
                    ...place(extent),
                    left: `${(100 * column) / abreast}%`,
                    width: `${100 / abreast}%`,
                  }}
                />
              ))}
              {move && (
                <MovePreview
                  move={move}
                  style={place({
                    start: move.to.minute,
                    end: move.to.minute + Math.max(MIN_MINUTES, move.groupClass.durationMinutes),
                  })}
                />
              )}
            </div>
          </div>
        );
      })}
    </div>
  );
}
