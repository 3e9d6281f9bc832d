import '@fullcalendar/react/skeleton.css';
import '@fullcalendar/react/themes/classic/theme.css';
import '@fullcalendar/react/themes/classic/palette.css';
import './time-grid.css';
import FullCalendar, { type CalendarOptions, type EventInput } from '@fullcalendar/react';
import interaction from '@fullcalendar/react/interaction';
import classicTheme from '@fullcalendar/react/themes/classic';
import timeGrid from '@fullcalendar/react/timegrid';
import type { ReactNode, TouchEvent } from 'react';
import { useNavigate } from 'react-router';
import { firstDayOfWeek, HOUR } from '../../time/dates';
import { type Times, useTimes } from '../../time/times';
import { useIsPhone } from '../../ui/is-phone';
import { t } from '../../words/translate';
import type { Agenda } from './agenda';
import type { Period } from './period';

export interface Selection {
  readonly start: number;
  readonly end: number;
}

interface Props {
  readonly period: Period;
  readonly agenda: Agenda;
  readonly onSelect: (selection: Selection) => void;
}

const PLUGINS = [timeGrid, interaction, classicTheme];

export function TimeGrid({ period, agenda, onSelect }: Props): ReactNode {
  const times = useTimes();
  const phone = useIsPhone();
  const navigate = useNavigate();
  const narrow = phone && period.view === 'week';
  return (
    <div className="card time-grid" data-narrow={narrow || undefined} onTouchEnd={preventGhostClick}>
      <FullCalendar
        key={`${period.view} ${period.first}`}
        plugins={PLUGINS}
        initialView={period.view === 'day' ? 'timeGridDay' : 'timeGridWeek'}
        initialDate={period.first}
        firstDay={firstDayOfWeek()}
        timeZone={times.zone}
        locale={Intl.DateTimeFormat().resolvedOptions().locale}
        height="auto"
        borderless
        headerToolbar={false}
        dayHeaders={period.view === 'week'}
        dayHeaderContent={({ date }) => (
          <span
            className="day-header"
            data-today={times.dateOf(date.getTime()) === times.today() || undefined}
          >
            {times.format(date.getTime(), { weekday: 'short' })}{' '}
            <b>{Number(times.dateOf(date.getTime()).slice(8))}</b>
          </span>
        )}
        columnEventTitleClass={({ isShort }) => (isShort ? 'event-title one-line' : 'event-title')}
        allDaySlot={false}
        nowIndicator
        {...shownHours(agenda, period, times)}
        slotMinHeight={22}
        displayEventTime={!narrow}
        eventTimeFormat={{ hour: 'numeric', minute: '2-digit' }}
        events={eventsOf(agenda)}
        eventClick={({ event, jsEvent }) => {
          jsEvent.preventDefault();
          if (event.url) void navigate(event.url);
        }}
        selectable
        highlightClass="selecting"
        selectLongPressDelay={350}
        select={({ start, end, view }) => {
          view.calendar.unselect();
          onSelect({ start: start.getTime(), end: end.getTime() });
        }}
        dateClick={({ date }) => onSelect({ start: date.getTime(), end: date.getTime() + 1 })}
      />
    </div>
  );
}

/**
 * A tap is followed by a click, which could land on a button of the dialog that the tap opens.
 * `dateClick` comes too late to prevent it. Links need their click.
 */
function preventGhostClick(event: TouchEvent): void {
  const onLink = event.target instanceof Element && event.target.closest('a');
  if (event.cancelable && !onLink) event.preventDefault();
}

function eventsOf({ hours, slots, trainings, classes, timeOff }: Agenda): EventInput[] {
  const open = [
    ...hours
      .filter((hour) => hour.open)
      .map(({ hour }) => ({ start: Date.parse(hour), end: Date.parse(hour) + HOUR })),
    ...slots.map(({ time, endTime }) => ({ start: Date.parse(time), end: Date.parse(endTime) })),
  ];
  return [
    ...mergeOverlapping(open).map((span) => ({ ...span, display: 'background', className: 'open-time' })),
    ...timeOff.map(({ from, to }) => ({
      start: from,
      end: to,
      title: t('web.calendar.timeOff'),
      display: 'background',
      className: 'time-off',
    })),
    ...classes.map(({ uuid, time, endTime, name, seatsTaken, capacity }) => ({
      start: time,
      end: endTime,
      title: `${name} · ${seatsTaken}/${capacity}`,
      url: `/classes/${uuid}`,
      color: 'var(--mantine-color-indigo-8)',
    })),
    ...trainings.map(({ uuid, time, endTime, user, proposedTime }) => ({
      start: time,
      end: endTime,
      title: proposedTime ? t('web.calendar.trainingWithMoveProposed', { attendee: user }) : user,
      url: `/trainings/${uuid}`,
      color: `var(--mantine-color-${proposedTime ? 'yellow' : 'green'}-7)`,
    })),
  ];
}

/** Tints that overlap would show darker. */
function mergeOverlapping(spans: Selection[]): Selection[] {
  const result: { start: number; end: number }[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else result.push({ ...span });
  }
  return result;
}

/** The daytime, and whatever is open or booked around it. The page scrolls, not the grid: two scrolls fight on a phone. */
function shownHours({ hours }: Agenda, { first, last }: Period, times: Times): CalendarOptions {
  const busy = hours
    .filter(({ open, hasTrainingScheduled }) => open || hasTrainingScheduled)
    // Where the viewer's zone is off the trainer's by half an hour, an hour can cross midnight.
    .flatMap(({ hour }) => [Date.parse(hour), Date.parse(hour) + HOUR - 1])
    .filter((time) => times.dateOf(time) >= first && times.dateOf(time) <= last)
    .map((time) => parseInt(times.clockOf(time)));
  return {
    slotMinTime: { hours: Math.max(0, Math.min(8, ...busy) - 1) },
    slotMaxTime: { hours: Math.min(24, Math.max(19, ...busy) + 2) },
  };
}
