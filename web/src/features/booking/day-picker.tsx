import { DatePicker, MiniCalendar } from '@mantine/dates';
import type { ReactNode } from 'react';
import { type CalendarDate, firstDayOfWeek, formatDate, longDate } from '../../time/dates';
import { t } from '../../words/translate';

interface Props {
  /** The days that have a free slot, in order. */
  readonly days: readonly CalendarDate[];
  readonly value: CalendarDate;
  readonly onChange: (date: CalendarDate) => void;
}

export function MonthPicker({ days, value, onChange }: Props): ReactNode {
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
      getDayAriaLabel={longDate}
      getDayProps={(date) => ({ 'aria-pressed': date === value })}
      ariaLabels={{ previousMonth: t('web.booking.previousMonth'), nextMonth: t('web.booking.nextMonth') }}
      classNames={{ day: 'slot-day' }}
      styles={{ monthCell: { padding: 2 }, calendarHeader: { maxWidth: 'none' } }}
      onChange={(date) => date && onChange(date)}
    />
  );
}

/** On a phone, a whole month would push the times off the screen. */
export function WeekPicker({ days, value, onChange }: Props): ReactNode {
  return (
    <MiniCalendar
      className="slot-week"
      classNames={{ day: 'slot-day' }}
      numberOfDays={6}
      value={value}
      defaultDate={value}
      minDate={days[0]}
      maxDate={days.at(-1)}
      monthLabelFormat={(date) => formatDate(date, { weekday: 'short' })}
      getDayProps={(date) => ({
        disabled: !days.includes(date),
        'aria-label': longDate(date),
        'aria-pressed': date === value,
      })}
      previousControlProps={{ 'aria-label': t('web.booking.earlierDays') }}
      nextControlProps={{ 'aria-label': t('web.booking.laterDays') }}
      onChange={onChange}
    />
  );
}
