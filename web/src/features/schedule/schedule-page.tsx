import { Button, NativeSelect, SegmentedControl } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQueryParams } from '../../routing/query-params';
import { DateInput, DateRange } from '../../time/date-range';
import { ZoneNote } from '../../time/zone-note';
import { Filters } from '../../ui/filters';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { PersonFilter } from '../pickers/person-filter';
import { exportUrl, STATUS_CHOICES, useScheduleFilter } from './schedule-filter';
import { StudioDay } from './studio-day';
import { TrainingList } from './training-list';

export default function SchedulePage(): ReactNode {
  const [, setQueryParams] = useQueryParams();
  const { view, from, to, filter } = useScheduleFilter();
  const actions = (
    <>
      <SegmentedControl
        aria-label={t('web.schedule.viewLabel')}
        data={[
          { value: 'day', label: t('web.schedule.dayView') },
          { value: 'list', label: t('web.schedule.listView') },
        ]}
        value={view}
        onChange={(chosen) => setQueryParams({ view: chosen, to: undefined }, { push: true })}
      />
      <Button
        component="a"
        href={exportUrl(filter)}
        download
        variant="default"
        size="sm"
        px="sm"
        leftSection={<IconDownload size={16} />}
      >
        {t('web.schedule.exportButton')}
      </Button>
    </>
  );
  return (
    <Page
      title={t('web.schedule.title')}
      subtitle={t('web.schedule.subtitle')}
      actions={actions}
      width={1200}
    >
      <Filters>
        {view === 'day' ? (
          <DateInput
            label={t('web.common.date')}
            value={from}
            onChange={(date) => setQueryParams({ from: date })}
          />
        ) : (
          <DateRange from={from} to={to} />
        )}
        <PersonFilter label={t('web.common.trainer')} name="trainer" role="trainer" />
        <PersonFilter label={t('web.common.attendee')} name="attendee" role="attendee" />
        <NativeSelect
          label={t('web.common.status')}
          data={[
            { value: '', label: t('web.schedule.statusNotCanceled') },
            ...Object.entries(STATUS_CHOICES).map(([value, label]) => ({ value, label })),
          ]}
          value={filter.status ?? ''}
          onChange={(event) => setQueryParams({ status: event.currentTarget.value })}
        />
      </Filters>
      <ZoneNote />
      {view === 'day' ? <StudioDay date={from} filter={filter} /> : <TrainingList filter={filter} />}
    </Page>
  );
}
