import type { CSSProperties, PointerEvent, ReactNode } from 'react';
import { Link } from 'react-router';
import type { GroupClass } from '../../api/client';
import type { CalendarDate } from '../../time/dates';
import type { Times } from '../../time/times';
import { t } from '../../words/translate';
import { type Booking, isClass, type Lane } from './lanes';
import { clockAt, type Spot } from './layout';

/** A class on its way to another spot: while it is dragged, and then until its dialog closes. */
export interface Move {
  readonly groupClass: GroupClass;
  readonly to: Spot;
}

/** What the day and the week both draw from. */
export interface Grid {
  readonly times: Times;
  readonly lanes: readonly Lane[];
  readonly move?: Move;
  /** Its room in a trainer's lane, and its trainer in a room's. */
  readonly detailOf: (booking: Booking) => string | undefined;
  readonly onOpen: (groupClass: GroupClass) => void;
  readonly onGrab: (down: PointerEvent, groupClass: GroupClass) => void;
  readonly onAdd: (spot: Spot) => void;
}

export const canChange = ({ status, started }: GroupClass): boolean => status !== 'canceled' && !started;

const tinted = ({ color }: GroupClass, style?: CSSProperties): CSSProperties =>
  ({ ...style, '--tint': color }) as CSSProperties;

interface Props {
  readonly grid: Grid;
  readonly style?: CSSProperties;
}

export function BookingBox({ grid, booking, style }: Props & { booking: Booking }): ReactNode {
  const time = grid.times.time(booking.time);
  const detail = grid.detailOf(booking);
  if (!isClass(booking))
    return (
      <Link to={`/trainings/${booking.uuid}`} className="grid-box" data-kind="training" style={style}>
        <b>{booking.user}</b> <span>{t('web.grid.trainingAt', { time })}</span> <span>{detail}</span>
      </Link>
    );
  const { name, status, seatsTaken, capacity } = booking;
  return (
    <button
      type="button"
      className="grid-box"
      data-kind={status === 'canceled' ? 'canceled' : 'class'}
      data-movable={canChange(booking) || undefined}
      data-moving={grid.move?.groupClass.uuid === booking.uuid || undefined}
      title={name}
      style={tinted(booking, style)}
      onClick={() => grid.onOpen(booking)}
      onPointerDown={(down) => canChange(booking) && grid.onGrab(down, booking)}
    >
      <b>{name}</b>{' '}
      <span>
        {status === 'canceled'
          ? t('web.grid.canceledAt', { time })
          : t('web.grid.classAt', { time, seatsTaken, capacity })}
      </span>{' '}
      <span>{detail}</span>
    </button>
  );
}

/** The move, if it ends in this lane on this date. */
export const moveInto = ({ move }: Grid, lane: Lane, date: CalendarDate): Move | undefined =>
  move?.to.laneId === lane.id && move.to.date === date ? move : undefined;

/** Where a class would land. The class itself stays put, since a touch ends with the element that it began on. */
export function MovePreview({ move, style }: { move: Move; style?: CSSProperties }): ReactNode {
  const time = new Date(`${move.to.date}T${clockAt(move.to.minute)}Z`);
  return (
    <div className="grid-box" data-kind="preview" aria-hidden style={tinted(move.groupClass, style)}>
      <b>{move.groupClass.name}</b>
      <span>{time.toLocaleTimeString(undefined, { timeStyle: 'short', timeZone: 'UTC' })}</span>
    </div>
  );
}
