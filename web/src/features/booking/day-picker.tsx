import { DatePicker, MiniCalendar } from '@mantine/dates';
import type { ReactNode } from 'react';
import { type CalendarDate, firstDayOfWeek, formatDate, longDate } from '../../time/dates';
import { t } from '../../words/translate';
import { useIsClosed } from './closures';

interface Props {
  /** The days that have a free slot, in order. */
  readonly days: readonly CalendarDate[];
  readonly value: CalendarDate;
  readonly onChange: (date: CalendarDate) => void;
}

const nameOf = (date: CalendarDate, closed: boolean): string =>
  closed ? t('web.booking.closed.dayAriaLabel', { day: longDate(date) }) : longDate(date);

export function MonthPicker({ days, value, onChange }: Props): ReactNode {
  const isClosed = useIsClosed();
  return (
    <DatePicker
      size="md"
      mx="auto"
      value={value}
      defaultDate={value}
      minDate={days[0]}
      maxDate={days.at(-1)}
      maxLevel="month"
      hideOutsideDates
      weekendDays={[]}
      firstDayOfWeek={firstDayOfWeek()}
      excludeDate={(date) => !days.includes(date)}
      monthLabelFormat={(date) => formatDate(date, { month: 'long', year: 'numeric' })}
      weekdayFormat={(date) => formatDate(date, { weekday: 'short' })}
      getDayAriaLabel={(date) => nameOf(date, isClosed(date))}
      getDayProps={(date) => ({ 'aria-pressed': date === value, 'data-closed': isClosed(date) || undefined })}
      ariaLabels={{ previousMonth: t('web.booking.previousMonth'), nextMonth: t('web.booking.nextMonth') }}
      classNames={{ day: 'slot-day' }}
      styles={{ monthCell: { padding: 2 }, calendarHeader: { maxWidth: 'none' } }}
      onChange={(date) => date && onChange(date)}
    />
  );
}

/** On a phone, a whole month would push the times off the screen. */
export function WeekPicker({ days, value, onChange }: Props): ReactNode {
  const isClosed = useIsClosed();
  return (
    <MiniCalendar
      className="slot-week"
      classNames={{ day: 'slot-day' }}
      numberOfDays={6}
      value={value}
      defaultDate={value}
      minDate={days[0]}
      maxDate={days.at(-1)}
      monthLabelFormat={(date) =>
        isClosed(date) ? t('web.booking.closed.dayLabel') : formatDate(date, { weekday: 'short' })
      }
      getDayProps={(date) => ({
        disabled: !days.includes(date),
        'aria-label': nameOf(date, isClosed(date)),
        'data-closed': isClosed(date) || undefined,
        'aria-pressed': date === value,
      })}
      previousControlProps={{ 'aria-label': t('web.booking.earlierDays') }}
      nextControlProps={{ 'aria-label': t('web.booking.laterDays') }}
      onChange={onChange}
    />
  );
}
