import { Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, isRefusal } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { optionalLabel } from '../../ui/form';
import { PreviewResult } from '../../ui/preview-result';
import { t } from '../../words/translate';
import { CancellationList, CancellationTotals } from '../trainings/cancellations';
import { ComingClosures } from './coming-closures';

const EXPLAIN = {
  'training-scheduled': t('web.hours.timeOff.justBooked'),
  'time-in-past': t('web.closures.inThePast'),
};

export function ClosuresDialog({ onClose }: { onClose: () => void }): ReactNode {
  const times = useTimes(useViewer().studio.timeZone);
  // What was typed waits in the URL while she steps back, or opens a booking to move it out of the way.
  const [{ closedFrom = '', closedTo = '', closedFor = '' }, setQueryParams] = useQueryParams();
  const [from, setFrom] = useState(closedFrom);
  const [to, setTo] = useState(closedTo);
  const [reason, setReason] = useState(closedFor);
  const complete = validDate(from) && validDate(to);
  const range = complete && from <= to ? { from, to } : undefined;
  const preview = usePreview('CancellationPreview', range && { closure: range }, ({ closure }) =>
    api.POST('/closures', { params: { query: DRY_RUN }, body: closure }),
  );
  const { classes = 0, trainings = 0 } = preview.result ?? {};
  const cancels = classes + trainings > 0;

  return (
    <FormDialog
      title={t('web.closures.title')}
      submit={cancels ? t('web.closures.submitCanceling') : t('web.closures.submit')}
      done={t('web.closures.done')}
      danger={cancels}
      disabled={!preview.result}
      send={({ optional }) =>
        api.POST('/closures', {
          body: { from, to, reason: optional('reason'), cancelTrainings: cancels },
        })
      }
      terms={cancels && preview.result && <CancellationTotals preview={preview.result} />}
      explain={EXPLAIN}
      onError={(refusal) => isRefusal(refusal, 'training-scheduled') && preview.refetch()}
      onDone={() => setQueryParams({ closedFrom: undefined, closedTo: undefined, closedFor: undefined })}
      onClose={() => {
        setQueryParams({ closedFrom: from, closedTo: to, closedFor: reason });
        onClose();
      }}
    >
      <Group grow align="start" gap="sm">
        <TextInput
          type="date"
          label={t('web.hours.timeOff.firstDay')}
          name="from"
          required
          min={times.today()}
          value={from}
          onChange={(event) => setFrom(event.currentTarget.value)}
        />
        <TextInput
          type="date"
          label={t('web.hours.timeOff.lastDay')}
          name="to"
          required
          min={from || times.today()}
          error={complete && !range && t('web.closures.endsBeforeStart')}
          value={to}
          onChange={(event) => setTo(event.currentTarget.value)}
        />
      </Group>
      <TextInput
        {...optionalLabel(t('web.closures.reason'))}
        name="reason"
        description={t('web.closures.reasonHint')}
        value={reason}
        onChange={(event) => setReason(event.currentTarget.value)}
      />
      {range && (
        <PreviewResult from={preview} explain={EXPLAIN}>
          {(result) =>
            cancels ? (
              <>
                <CancellationList preview={result} />
                {trainings > 0 && (
                  <Text size="sm" c="dimmed">
                    {t('web.hours.timeOff.keepTrainingHint')}
                  </Text>
                )}
              </>
            ) : (
              <Text size="sm">{t('web.closures.nothingBooked')}</Text>
            )
          }
        </PreviewResult>
      )}
      <ComingClosures times={times} />
    </FormDialog>
  );
}
