import { ActionIcon, Button, Group, SegmentedControl, Title } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQueryParams } from '../../routing/query-params';
import { addDays, type CalendarDate, firstDayOfWeek, longDate, validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { useIsPhone } from '../../ui/is-phone';
import { t } from '../../words/translate';

export interface Period {
  readonly view: 'day' | 'week';
  readonly date: CalendarDate;
  readonly first: CalendarDate;
  readonly last: CalendarDate;
}

export function usePeriod(zone?: string): Period {
  const [queryParams] = useQueryParams();
  const today = useTimes(zone).today();
  const phone = useIsPhone();
  const date = validDate(queryParams.date) ?? today;
  if ((queryParams.view ?? (phone ? 'day' : 'week')) === 'day')
    return { view: 'day', date, first: date, last: date };
  const first = addDays(date, -((new Date(date).getUTCDay() - firstDayOfWeek() + 7) % 7));
  return { view: 'week', date, first, last: addDays(first, 6) };
}

const WEEK_TITLE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });

interface Props {
  readonly period: Period;
  /** Stands before the dates. */
  readonly children?: ReactNode;
  /** Stands after the choice of day or week. */
  readonly end?: ReactNode;
}

export function PeriodBar({ period, children, end }: Props): ReactNode {
  const [, setQueryParams] = useQueryParams();
  const { view, date, first, last } = period;
  const go = (to?: CalendarDate): void => setQueryParams({ date: to }, { push: true });
  const step = view === 'day' ? 1 : 7;
  return (
    <Group gap="xs" mb={-8}>
      {children}
      <Group gap="xs" wrap="nowrap" flex="1 1 300px">
        <ActionIcon
          variant="default"
          size={36}
          aria-label={view === 'day' ? t('web.calendar.previousDay') : t('web.calendar.previousWeek')}
          onClick={() => go(addDays(date, -step))}
        >
          <IconChevronLeft size={18} />
        </ActionIcon>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={view === 'day' ? t('web.calendar.nextDay') : t('web.calendar.nextWeek')}
          onClick={() => go(addDays(date, step))}
        >
          <IconChevronRight size={18} />
        </ActionIcon>
        <Title order={2} ml={4} aria-live="polite">
          {view === 'day' ? longDate(date) : WEEK_TITLE.formatRange(new Date(first), new Date(last))}
        </Title>
      </Group>
      <Button variant="default" size="sm" px="xs" onClick={() => go()}>
        {t('web.common.today')}
      </Button>
      <SegmentedControl
        aria-label={t('web.calendar.viewLabel')}
        flex={{ base: 1, xs: 'none' }}
        data={[
          { value: 'day', label: t('web.calendar.dayView') },
          { value: 'week', label: t('web.calendar.weekView') },
        ]}
        value={view}
        onChange={(chosen) => setQueryParams({ view: chosen })}
      />
      {end}
    </Group>
  );
}
