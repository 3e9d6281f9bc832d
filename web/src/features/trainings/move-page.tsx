import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import type { Training } from '../../api/client';
import { useGet } from '../../api/read';
import { useTimes } from '../../time/times';
import { ErrorAlert } from '../../ui/error-alert';
import { Loaded } from '../../ui/loaded';
import { Page, useGoBack } from '../../ui/page';
import { t } from '../../words/translate';
import { ClosureNotices } from '../booking/closures';
import { SlotPicker } from '../booking/slot-picker';
import { useSlots } from '../booking/slots';
import { MoveDialog } from './move-dialog';
import { otherParty } from './other-party';

const TOO_LATE = new Error(t('web.trainings.move.tooLate'));

export default function MovePage(): ReactNode {
  const { uuid = '' } = useParams();
  const times = useTimes();
  const query = useGet('/trainings/{uuid}', { path: { uuid } });
  const now =
    query.data &&
    t('web.trainings.move.currentTime', {
      time: times.dayAndTime(query.data.time),
      person: otherParty(query.data),
    });
  return (
    <Page title={t('web.trainings.move.title')} subtitle={now} back={`/trainings/${uuid}`}>
      <Loaded from={query}>
        {(training) => (training.movable ? <NewTime training={training} /> : <ErrorAlert error={TOO_LATE} />)}
      </Loaded>
    </Page>
  );
}

function NewTime({ training }: { training: Training }): ReactNode {
  const slotsQuery = useSlots([training.trainerUuid], { trainingUuid: training.uuid });
  const [chosen, choose] = useState<{ time?: string; late?: boolean }>();
  const goBack = useGoBack(`/trainings/${training.uuid}`);
  return (
    <>
      <ClosureNotices />
      <Loaded from={slotsQuery}>
        {({ slots }) => (
          <SlotPicker slots={slots.filter(({ time }) => time !== training.time)} onPick={choose} />
        )}
      </Loaded>
      {training.callerSide === 'trainer' && (
        <Button variant="default" onClick={() => choose({})}>
          {t('web.trainings.move.chooseOutsideHours')}
        </Button>
      )}
      {chosen && (
        <MoveDialog
          training={training}
          time={chosen.time}
          late={chosen.late}
          onClose={() => choose(undefined)}
          onDone={goBack}
        />
      )}
    </>
  );
}
