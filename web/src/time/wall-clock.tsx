import { Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Temporal } from 'temporal-polyfill';
import type { Fields } from '../ui/form';
import { t } from '../words/translate';
import { type CalendarDate, iso } from './dates';
import { type Times, useTimes, zoneName } from './times';

/** A date and a time in the viewer's zone. Read them with `enteredInstant`. */
export function WallClockInputs({ initial }: { initial?: string }): ReactNode {
  const times = useTimes();
  return (
    <Group grow align="start" gap="sm">
      <TextInput
        type="date"
        name="date"
        label={t('web.common.date')}
        required
        min={times.today()}
        defaultValue={initial ? times.dateOf(initial) : times.today()}
      />
      <TextInput
        type="time"
        name="time"
        label={t('web.common.time')}
        required
        description={times.showsZone && zoneName(times.zone)}
        defaultValue={initial && times.clockOf(initial)}
      />
    </Group>
  );
}

export function enteredInstant(fields: Fields, times: Times, initial?: string): string {
  const [date, time] = [fields.text('date'), fields.text('time')];
  // When the clocks go back a time occurs twice, and only `initial` knows which was meant.
  if (initial && times.dateOf(initial) === date && times.clockOf(initial) === time) return initial;
  return instantOf(`${date}T${time}`, times);
}

/** Not always at midnight, which the clocks of some zones skip. */
export const startOfDay = (date: CalendarDate, times: Times): string =>
  iso(Temporal.PlainDate.from(date).toZonedDateTime(times.zone).epochMilliseconds);

/** From `YYYY-MM-DDTHH:mm` on the clocks of that zone. */
export function instantOf(wallClock: string, times: Times): string {
  const instant = iso(Temporal.PlainDateTime.from(wallClock).toZonedDateTime(times.zone).epochMilliseconds);
  if (!wallClock.endsWith(times.clockOf(instant))) {
    throw new Error(t('web.time.skippedByClockChange'));
  }
  return instant;
}
