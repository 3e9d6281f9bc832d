import { Checkbox, Group, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, isRefusal } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useQueryParams } from '../../routing/query-params';
import { type Times, useTimes, zoneName } from '../../time/times';
import { instantOf } from '../../time/wall-clock';
import { FormDialog } from '../../ui/dialog';
import { ErrorAlert } from '../../ui/error-alert';
import { PreviewResult } from '../../ui/preview-result';
import { t } from '../../words/translate';
import type { Trainer } from '../pickers/selected-trainer';
import { ConflictingBookings } from './conflicting-bookings';

interface Range {
  readonly from: string;
  readonly to: string;
}

const NO_RANGE: Range = { from: '', to: '' };

const EXPLAIN = {
  'training-scheduled': t('web.hours.timeOff.justBooked'),
  'date-from-after-date-to': t('web.hours.timeOff.endsBeforeStart'),
  'time-in-past': t('web.hours.timeOff.inThePast'),
};

export function TimeOffDialog({ trainer, onClose }: { trainer: Trainer; onClose: () => void }): ReactNode {
  const times = useTimes(trainer.timeZone);
  // The dates wait in the URL while someone steps back, or opens a training to move it out of the way.
  const [{ offFrom = '', offTo = '' }, setQueryParams] = useQueryParams();
  const keep = ({ from, to }: Range): void => setQueryParams({ offFrom: from, offTo: to });
  const [wholeDays, setWholeDays] = useState(!(offFrom + offTo).includes('T'));
  const [entered, enter] = useState<Range>({ from: offFrom, to: offTo });
  const { range, error = null } = rangeOf(entered, wholeDays, times);
  const path = { uuid: trainer.uuid };
  const preview = usePreview('CancellationPreview', range && { path, body: range }, ({ body }) =>
    api.POST('/trainers/{uuid}/time-off', { params: { path, query: DRY_RUN }, body }),
  );
  const labels = wholeDays
    ? { from: t('web.hours.timeOff.firstDay'), to: t('web.hours.timeOff.lastDay') }
    : { from: t('web.hours.timeOff.fromTime'), to: t('web.hours.timeOff.untilTime') };
  // The server's messages call a field by its name in the API.
  const explain = {
    ...EXPLAIN,
    'invalid-request': preview.refusal?.message.replace(/^to /, `${labels.to} `) ?? '',
  };
  const { classes = 0, trainings = 0 } = preview.result ?? {};

  return (
    <FormDialog
      title={t('web.hours.timeOff.add')}
      {...submitAndDone(classes, trainings)}
      danger={classes + trainings > 0}
      disabled={!preview.result}
      send={({ checked }) =>
        api.POST('/trainers/{uuid}/time-off', {
          params: { path },
          body: { ...(range as Range), cancelTrainings: checked('cancelTrainings') },
        })
      }
      explain={EXPLAIN}
      onError={(refusal) => isRefusal(refusal, 'training-scheduled') && preview.refetch()}
      onDone={() => keep(NO_RANGE)}
      onClose={() => {
        keep(entered);
        onClose();
      }}
    >
      <Group grow={wholeDays} gap="sm">
        {(['from', 'to'] as const).map((edge) => (
          <TextInput
            key={`${edge} ${wholeDays}`}
            type={wholeDays ? 'date' : 'datetime-local'}
            label={labels[edge]}
            name={edge}
            defaultValue={entered[edge]}
            w="100%"
            required
            onChange={({ currentTarget: { value } }) => enter((before) => ({ ...before, [edge]: value }))}
          />
        ))}
      </Group>
      <Checkbox
        label={t('web.hours.timeOff.wholeDays')}
        description={t('web.hours.timeOff.timeZoneHint', { zone: zoneName(trainer.timeZone) })}
        checked={wholeDays}
        onChange={(event) => {
          setWholeDays(event.currentTarget.checked);
          enter(NO_RANGE);
        }}
      />
      <ErrorAlert error={error} />
      {range && (
        <PreviewResult from={preview} explain={explain}>
          {(result) => <ConflictingBookings preview={result} />}
        </PreviewResult>
      )}
    </FormDialog>
  );
}

function rangeOf({ from, to }: Range, wholeDays: boolean, times: Times): { range?: Range; error?: Error } {
  if (!from || !to) return {};
  try {
    return { range: wholeDays ? { from, to } : { from: instantOf(from, times), to: instantOf(to, times) } };
  } catch (error) {
    return { error: error as Error };
  }
}

function submitAndDone(classes: number, trainings: number): { submit: string; done: string } {
  if (classes > 0 && trainings > 0)
    return {
      // Both counts would not fit on a phone's button.
      submit: t('web.hours.timeOff.submitCancelingBoth'),
      done: t('web.hours.timeOff.doneCancelingBoth', { classes, trainings }),
    };
  if (classes > 0)
    return {
      submit: t('web.hours.timeOff.submitCancelingClasses', { classes }),
      done: t('web.hours.timeOff.doneCancelingClasses', { classes }),
    };
  if (trainings > 0)
    return {
      submit: t('web.hours.timeOff.submitCancelingTrainings', { trainings }),
      done: t('web.hours.timeOff.doneCancelingTrainings', { trainings }),
    };
  return { submit: t('web.common.add'), done: t('web.hours.timeOff.done') };
}
