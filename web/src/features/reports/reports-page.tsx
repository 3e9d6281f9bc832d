import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { DateRange } from '../../time/date-range';
import { addDays, type CalendarDate, iso, validDate } from '../../time/dates';
import { useTimes, zoneName } from '../../time/times';
import { Filters } from '../../ui/filters';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { Summary } from './summary';

interface Period {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

interface Preset {
  readonly value: string;
  readonly label: string;
  readonly period: Period;
}

const CUSTOM = { value: 'custom', label: t('web.reports.period.custom') };

/** The first is the default. */
function presetsAround(today: CalendarDate): [Preset, ...Preset[]] {
  const [year, month] = [new Date(today).getUTCFullYear(), new Date(today).getUTCMonth()];
  const months = (first: number, count: number): Period => ({
    from: iso(Date.UTC(year, first, 1)).slice(0, 10),
    to: iso(Date.UTC(year, first + count, 0)).slice(0, 10),
  });
  const lastDays = (count: number): Period => ({ from: addDays(today, 1 - count), to: today });
  return [
    { value: 'this-month', label: t('web.reports.period.thisMonth'), period: months(month, 1) },
    { value: 'last-month', label: t('web.reports.period.lastMonth'), period: months(month - 1, 1) },
    { value: 'last-7-days', label: t('web.reports.period.last7Days'), period: lastDays(7) },
    { value: 'last-30-days', label: t('web.reports.period.last30Days'), period: lastDays(30) },
    { value: 'this-year', label: t('web.reports.period.thisYear'), period: months(0, 12) },
    { value: 'last-year', label: t('web.reports.period.lastYear'), period: months(-12, 12) },
  ];
}

export default function ReportsPage(): ReactNode {
  const { studio } = useViewer();
  const [params, changeParams] = useQueryParams();
  const presets = presetsAround(useTimes(studio.timeZone).today());
  const from = validDate(params.from) ?? presets[0].period.from;
  const to = validDate(params.to) ?? presets[0].period.to;
  const chosen = presets.find(({ period }) => period.from === from && period.to === to);
  const summary = useGet('/reports/summary', { query: { from, to } }, { keepPrevious: true });
  return (
    <Page
      title={t('web.reports.title')}
      subtitle={t('web.reports.subtitle', { zone: zoneName(studio.timeZone) })}
    >
      <Filters>
        <DateRange from={from} to={to} />
        <NativeSelect
          label={t('web.reports.period.label')}
          data={[...presets.map(({ value, label }) => ({ value, label })), ...(chosen ? [] : [CUSTOM])]}
          value={(chosen ?? CUSTOM).value}
          onChange={({ currentTarget: { value } }) =>
            changeParams({ ...presets.find((preset) => preset.value === value)?.period }, { push: true })
          }
        />
      </Filters>
      <Loaded from={summary}>{(data) => <Summary summary={data} />}</Loaded>
    </Page>
  );
}
