import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { useTimes } from '../../time/times';
import { enteredInstant, WallClockInputs } from '../../time/wall-clock';
import { FormDialog } from '../../ui/dialog';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';
import { RepeatInputs, useRepeat } from '../booking/repeat-weekly';

interface Props {
  /** Given when it is opened from an hour in somebody's calendar. */
  readonly at?: { readonly trainerUuid: string; readonly time: string };
  readonly onClose: () => void;
}

export function NewClassDialog({ at, onClose }: Props): ReactNode {
  const { isAdmin } = useViewer();
  const times = useTimes();
  const repeat = useRepeat();
  const send = (fields: Fields): Promise<Schemas['ScheduledClass']> => {
    const form = {
      name: fields.text('name'),
      trainerUuid: at?.trainerUuid ?? fields.optional('trainerUuid'),
      time: enteredInstant(fields, times, at?.time),
      durationMinutes: fields.number('durationMinutes'),
      capacity: fields.number('capacity'),
      credits: fields.number('credits'),
    };
    const schedule = (body: typeof form): Promise<Schemas['ScheduledClass']> =>
      bodyOf(api.POST('/classes', { body }));
    return repeat.on ? repeat.send(form, schedule) : schedule(form);
  };

  return (
    <FormDialog
      title={t('web.classes.newClass')}
      submit={t('web.common.add')}
      send={send}
      done={({ classUuids: { length } }) =>
        length > 1 ? t('web.classes.new.doneDates', { count: length }) : t('web.classes.new.done')
      }
      explain={{ ...repeat.explain, 'trainer-required': t('web.classes.new.trainerRequired') }}
      onClose={onClose}
    >
      <TextInput label={t('web.common.name')} name="name" required data-autofocus />
      {isAdmin && !at && <TrainerSelect />}
      <WallClockInputs initial={at?.time} />
      <Group grow align="start" gap="sm">
        <TextInput
          type="number"
          label={t('web.classes.new.minutesLabel')}
          name="durationMinutes"
          required
          min={1}
          defaultValue={60}
        />
        <TextInput
          type="number"
          label={t('web.classes.seatsLabel')}
          name="capacity"
          required
          min={1}
          defaultValue={10}
        />
        <TextInput
          type="number"
          label={t('web.classes.new.creditsLabel')}
          name="credits"
          required
          min={0}
          defaultValue={1}
        />
      </Group>
      <RepeatInputs repeat={repeat} />
    </FormDialog>
  );
}

function TrainerSelect(): ReactNode {
  const { me, isTrainer } = useViewer();
  return (
    <Loaded from={useAll('/trainers')}>
      {(all) => (
        <NativeSelect
          label={t('web.common.trainer')}
          name="trainerUuid"
          defaultValue={isTrainer ? me.uuid : undefined}
          data={all.map(({ uuid, displayName }) => ({ value: uuid, label: displayName }))}
        />
      )}
    </Loaded>
  );
}
