import { Button, NativeSelect, SegmentedControl } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { DateInput, DateRange } from '../../time/date-range';
import { ZoneNote } from '../../time/zone-note';
import { useQueryParams } from '../../ui/query-params';
import { Filters } from '../../ui/filters';
import { Page } from '../../ui/page';
import { PersonFilter } from '../people/person-filter';
import { exportAddress, STATUS_CHOICES, useScheduleFilter } from './schedule-filter';
import { StudioDay } from './studio-day';
import { TrainingList } from './training-list';

export default function SchedulePage(): ReactNode {
  const [, changeAddress] = useQueryParams();
  const { view, from, to, filter } = useScheduleFilter();
  const actions = (
    <>
      <SegmentedControl
        aria-label="View"
        data={[
          { value: 'day', label: 'Day' },
          { value: 'list', label: 'List' },
        ]}
        value={view}
        onChange={(chosen) => changeAddress({ view: chosen, to: undefined }, { push: true })}
      />
      <Button
        component="a"
        href={exportAddress(filter)}
        download
        variant="default"
        size="sm"
        px="sm"
        leftSection={<IconDownload size={16} />}
      >
        Export
      </Button>
    </>
  );
  return (
    <Page title="Schedule" subtitle="The whole studio." actions={actions} width={1200}>
      <Filters>
        {view === 'day' ? (
          <DateInput label="Date" value={from} onChange={(date) => changeAddress({ from: date })} />
        ) : (
          <DateRange from={from} to={to} />
        )}
        <PersonFilter label="Trainer" name="trainer" role="trainer" />
        <PersonFilter label="Attendee" name="attendee" role="attendee" />
        <NativeSelect
          label="Status"
          data={[
            { value: '', label: 'Not canceled' },
            ...Object.entries(STATUS_CHOICES).map(([value, label]) => ({ value, label })),
          ]}
          value={filter.status ?? ''}
          onChange={(event) => changeAddress({ status: event.currentTarget.value })}
        />
      </Filters>
      <ZoneNote />
      {view === 'day' ? <StudioDay date={from} filter={filter} /> : <TrainingList filter={filter} />}
    </Page>
  );
}
