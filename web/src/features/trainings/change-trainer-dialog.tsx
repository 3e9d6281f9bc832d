import { Alert, Button, NativeSelect, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type Training } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useGet } from '../../api/read';
import { useSignInOptions } from '../../session/sign-in-options';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { PreviewResult } from '../../ui/preview-result';
import { t } from '../../words/translate';

export function ChangeTrainerButton({ training }: { training: Training }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" size="sm" mt={-12} onClick={() => setOpen(true)}>
        {t('web.trainings.changeTrainer.title')}
      </Button>
      {open && <ChangeTrainerDialog training={training} onClose={() => setOpen(false)} />}
    </>
  );
}

function ChangeTrainerDialog({ training, onClose }: { training: Training; onClose: () => void }): ReactNode {
  const times = useTimes();
  const { sendsMail } = useSignInOptions();
  // It has its new trainer a moment before the dialog closes.
  const [{ uuid, time, endTime, user, trainer, trainerUuid }] = useState(training);
  const cover = useGet('/trainers/{uuid}/cover', {
    path: { uuid: trainerUuid },
    query: { from: time, to: endTime },
  });
  const free = cover.data && (cover.data.trainings.find((each) => each.uuid === uuid)?.freeTrainers ?? []);
  const [picked, pick] = useState<string>();
  const colleague = free?.find((each) => each.uuid === picked) ?? free?.[0];
  const give = (to: string, query = {}): Promise<{ data?: unknown }> =>
    api.PUT('/trainings/{uuid}/trainer', { params: { path: { uuid }, query }, body: { trainerUuid: to } });
  const preview = usePreview('ChangePreview', colleague && { uuid, to: colleague.uuid }, ({ to }) =>
    give(to, DRY_RUN),
  );

  return (
    <FormDialog
      title={t('web.trainings.changeTrainer.title')}
      submit={t('web.trainings.changeTrainer.submit')}
      done={t('web.trainings.changeTrainer.done')}
      disabled={!preview.result}
      send={({ text }) => give(text('trainerUuid'))}
      onClose={onClose}
    >
      <Text>
        {t('web.trainings.changeTrainer.current', { member: user, trainer, time: times.dayAndTime(time) })}
      </Text>
      <Loaded
        from={{ ...cover, data: free }}
        empty={<Alert color="yellow">{t('web.trainings.changeTrainer.nobodyFree')}</Alert>}
      >
        {(colleagues) => (
          <NativeSelect
            label={t('web.trainings.changeTrainer.label')}
            description={t('web.trainings.changeTrainer.hint')}
            name="trainerUuid"
            data={colleagues.map((each) => ({ value: each.uuid, label: each.displayName }))}
            value={colleague?.uuid}
            onChange={(event) => pick(event.currentTarget.value)}
          />
        )}
      </Loaded>
      {colleague && (
        <PreviewResult from={preview}>
          {({ people }) => (
            <Alert
              color={sendsMail ? 'green' : 'yellow'}
              title={
                sendsMail
                  ? t('web.trainings.changeTrainer.told', { people })
                  : t('web.trainings.changeTrainer.mailOff')
              }
            >
              {t('web.trainings.changeTrainer.sameTerms')}
            </Alert>
          )}
        </PreviewResult>
      )}
    </FormDialog>
  );
}
