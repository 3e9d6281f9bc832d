import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useTimes } from '../../time/times';
import { useCommand } from '../../ui/command';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Card, Row, Rows } from '../../ui/rows';
import { toastError } from '../../ui/toast';
import { t } from '../../words/translate';
import type { Trainer } from '../pickers/selected-trainer';
import { TimeOffDialog } from './time-off-dialog';

export function TimeOff({ trainer }: { trainer: Trainer }): ReactNode {
  const timeOff = useAll('/trainers/{uuid}/time-off', { path: { uuid: trainer.uuid } });
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="default" size="sm" onClick={() => setAdding(true)}>
      {t('web.hours.timeOff.add')}
    </Button>
  );
  const none = (
    <Card>
      <Text c="dimmed" size="sm">
        {t('web.hours.timeOff.empty')}
      </Text>
    </Card>
  );
  return (
    <Section title={t('web.hours.timeOff.title')} action={add}>
      <Loaded from={timeOff} empty={none}>
        {(rows) => (
          <Rows>
            {rows.map((row) => (
              <TimeOffRow key={row.uuid} trainer={trainer} timeOff={row} />
            ))}
          </Rows>
        )}
      </Loaded>
      {adding && <TimeOffDialog trainer={trainer} onClose={() => setAdding(false)} />}
    </Section>
  );
}

function TimeOffRow({
  trainer,
  timeOff: { uuid, from, to },
}: {
  trainer: Trainer;
  timeOff: Schemas['TimeOff'];
}): ReactNode {
  const times = useTimes(trainer.timeZone);
  const remove = useCommand(
    () =>
      api.DELETE('/trainers/{uuid}/time-off/{timeOffUuid}', {
        params: { path: { uuid: trainer.uuid, timeOffUuid: uuid } },
      }),
    { done: t('web.hours.timeOff.removed'), onError: toastError },
  );
  return (
    <Row
      title={times.period(from, to)}
      end={
        <Button variant="default" size="sm" loading={remove.busy} onClick={() => remove.run()}>
          {t('web.common.remove')}
        </Button>
      }
    />
  );
}
