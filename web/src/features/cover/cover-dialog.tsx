import { Group, NativeSelect, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { DateInput } from '../../time/date-range';
import type { CalendarDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { Dialog } from '../../ui/dialog';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';
import { CoverForm } from './cover-form';

interface Props {
  readonly initialDate: CalendarDate;
  readonly onClose: () => void;
}

/** Hands an absent trainer's day to their colleagues. */
export function CoverDialog({ initialDate, onClose }: Props): ReactNode {
  const times = useTimes(useViewer().studio.timeZone);
  const trainers = useAll('/trainers');
  const [trainerUuid, setTrainerUuid] = useState('');
  const [date, setDate] = useState(() => (initialDate < times.today() ? times.today() : initialDate));
  return (
    <Dialog title={t('web.cover.title')} onClose={onClose}>
      <Loaded from={trainers}>
        {(all) => (
          <Stack>
            <Group grow align="start" gap="sm">
              <NativeSelect
                label={t('web.cover.trainer')}
                data={[
                  { value: '', label: t('web.cover.chooseTrainer'), disabled: true },
                  ...all.map(({ uuid, displayName }) => ({ value: uuid, label: displayName })),
                ]}
                value={trainerUuid}
                onChange={(event) => setTrainerUuid(event.currentTarget.value)}
              />
              <DateInput label={t('web.common.date')} value={date} onChange={(day) => day && setDate(day)} />
            </Group>
            {trainerUuid && (
              <CoverForm
                key={trainerUuid + date}
                uuid={trainerUuid}
                date={date}
                times={times}
                onClose={onClose}
              />
            )}
          </Stack>
        )}
      </Loaded>
    </Dialog>
  );
}
