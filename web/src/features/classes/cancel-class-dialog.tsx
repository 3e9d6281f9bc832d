import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type GroupClass } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { FormDialog } from '../../ui/dialog';
import { PreviewResult } from '../../ui/preview-result';
import { t } from '../../words/translate';
import { Cancellations } from '../trainings/cancellations';

const EXPLAIN = {
  'invalid-request': t('web.classes.cancel.tooManySeats'),
};

export function CancelClassDialog({
  groupClass: { uuid, seriesUuid },
  withLaterDates = false,
  onClose,
}: {
  groupClass: GroupClass;
  withLaterDates?: boolean;
  onClose: () => void;
}): ReactNode {
  const [following, setFollowing] = useState(withLaterDates);
  const cancel = (query: { following: boolean; dryRun?: boolean }): Promise<{ data?: unknown }> =>
    api.DELETE('/classes/{uuid}', { params: { path: { uuid }, query } });
  const preview = usePreview('CancellationPreview', { uuid, following }, () =>
    cancel({ following, ...DRY_RUN }),
  );
  const dates = preview.result?.classes ?? 1;
  return (
    <FormDialog
      title={t('web.classes.cancel.title')}
      submit={
        dates > 1 ? t('web.classes.cancel.submitDates', { count: dates }) : t('web.classes.cancelClass')
      }
      dismiss={t('web.classes.cancel.keep')}
      done={dates > 1 ? t('web.classes.cancel.doneDates', { count: dates }) : t('web.classes.cancel.done')}
      danger
      disabled={!preview.result}
      send={() => cancel({ following })}
      explain={EXPLAIN}
      onClose={onClose}
    >
      {seriesUuid && (
        <Checkbox
          label={t('web.classes.cancel.laterDatesToo')}
          checked={following}
          onChange={(event) => setFollowing(event.currentTarget.checked)}
        />
      )}
      <PreviewResult from={preview} explain={EXPLAIN}>
        {(result) => <Cancellations preview={result} />}
      </PreviewResult>
    </FormDialog>
  );
}
