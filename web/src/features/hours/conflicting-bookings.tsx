import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { t } from '../../words/translate';
import { Cancellations } from '../trainings/cancellations';

function consentLabel(classes: number, trainings: number): string {
  if (trainings === 0) return t('web.hours.timeOff.confirmCancelClasses', { classes });
  if (classes === 0) return t('web.hours.timeOff.confirmCancelTrainings', { trainings });
  return t('web.hours.timeOff.confirmCancelBoth', { classes, trainings });
}

/** What is in the way of time off, and the box `cancelTrainings` that agrees to cancel it. */
export function ConflictingBookings({ preview }: { preview: Schemas['CancellationPreview'] }): ReactNode {
  const { classes, trainings } = preview;
  if (classes + trainings === 0) return null;
  return (
    <>
      <Cancellations preview={preview} />
      <Checkbox
        // Consent holds only for the list that it was given for.
        key={JSON.stringify(preview)}
        name="cancelTrainings"
        required
        label={consentLabel(classes, trainings)}
        description={trainings > 0 && t('web.hours.timeOff.keepTrainingHint')}
      />
    </>
  );
}
