import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../../api/read';
import { useViewer } from '../../shell/viewer';
import { DateRange } from '../../time/date-range';
import { addDays, type CalendarDate, iso, validDate } from '../../time/dates';
import { useTimes, zoneName } from '../../time/times';
import { useQueryParams } from '../../ui/query-params';
import { Filters } from '../../ui/filters';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Summary } from './summary';

interface Period {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

function periodsAround(today: CalendarDate): Record<string, Period> & { 'This month': Period } {
  const [year, month] = [new Date(today).getUTCFullYear(), new Date(today).getUTCMonth()];
  const months = (first: number, count: number): Period => ({
    from: iso(Date.UTC(year, first, 1)).slice(0, 10),
    to: iso(Date.UTC(year, first + count, 0)).slice(0, 10),
  });
  return {
    'This month': months(month, 1),
    'Last month': months(month - 1, 1),
    'Last 7 days': { from: addDays(today, -6), to: today },
    'Last 30 days': { from: addDays(today, -29), to: today },
    'This year': months(0, 12),
    'Last year': months(-12, 12),
  };
}

export default function ReportsPage(): ReactNode {
  const { studio } = useViewer();
  const [params, changeParams] = useQueryParams();
  const periods = periodsAround(useTimes(studio.timeZone).today());
  const from = validDate(params.from) ?? periods['This month'].from;
  const to = validDate(params.to) ?? periods['This month'].to;
  const period = Object.entries(periods).find(([, each]) => each.from === from && each.to === to)?.[0];
  const summary = useGet('/reports/summary', { query: { from, to } }, { keepPrevious: true });
  return (
    <Page title="Reports" subtitle={`For up to a year, in whole days in ${zoneName(studio.timeZone)}.`}>
      <Filters>
        <DateRange from={from} to={to} />
        <NativeSelect
          label="Period"
          data={[...Object.keys(periods), ...(period ? [] : ['Other'])]}
          value={period ?? 'Other'}
          onChange={(event) => changeParams({ ...periods[event.currentTarget.value] }, { push: true })}
        />
      </Filters>
      <Loaded from={summary}>{(data) => <Summary summary={data} />}</Loaded>
    </Page>
  );
}
