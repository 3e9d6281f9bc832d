import '@mantine/dates/styles.css';
import './slot-picker.css';
import { Button, Stack, Title } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconCalendarOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { longDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { ZoneNote } from '../../time/zone-note';
import { Empty } from '../../ui/empty';
import { t } from '../../words/translate';
import { MonthPicker, WeekPicker } from './day-picker';
import type { Slot } from './slots';

interface Props {
  readonly slots: readonly Slot[];
  readonly onPick: (slot: Slot) => void;
}

export function SlotPicker({ slots, onPick }: Props): ReactNode {
  const { studio } = useViewer();
  const times = useTimes();
  const [queryParams, setQueryParams] = useQueryParams();
  const wide = useMediaQuery('(min-width: 62em)', undefined, { getInitialValueInEffect: false });
  const DayPicker = wide ? MonthPicker : WeekPicker;

  const dates = slots.map(({ time }) => times.dateOf(time));
  const days = [...new Set(dates)];
  const day = days.find((date) => date >= (queryParams.date ?? '')) ?? days[0];
  if (!day) {
    const hint = t('web.booking.noFreeTimesHint', { weeks: studio.bookingHorizonWeeks });
    return <Empty icon={IconCalendarOff} title={t('web.booking.noFreeTimes')} hint={hint} />;
  }

  const offered = slots.filter((_, index) => dates[index] === day);
  // When the clocks go back, two slots have one name.
  const repeats = new Set(offered.map(({ time }) => times.time(time))).size < offered.length;
  return (
    <div className="card slot-picker">
      <DayPicker days={days} value={day} onChange={(date) => setQueryParams({ date })} />
      <Stack gap="sm">
        <Title order={2} aria-live="polite">
          {longDate(day)}
        </Title>
        <div className="slot-times" role="group" aria-label={t('web.booking.freeTimes')}>
          {offered.map((slot) => (
            <Button
              key={slot.time}
              variant="default"
              px={4}
              h={44}
              fz={repeats ? 'xs' : 'sm'}
              onClick={() => onPick(slot)}
            >
              <time dateTime={slot.time}>
                {repeats ? times.timeWithZone(slot.time) : times.time(slot.time)}
              </time>
            </Button>
          ))}
        </div>
        <ZoneNote />
      </Stack>
    </div>
  );
}
