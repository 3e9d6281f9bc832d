import { Alert, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../api/client';
import { useViewer } from '../../session/viewer';
import { validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';
import { ChangeClassDialog } from '../classes/change-class-dialog';
import { useFirstDate } from './first-date';

interface Props {
  readonly entry: Schemas['TimetableEntry'];
  readonly onClose: () => void;
}

/** Changes an entry from a day on, which is to change its first class from then, and all later ones. */
export function ChangeEntryDialog({ entry, onClose }: Props): ReactNode {
  const times = useTimes();
  const today = useTimes(useViewer().studio.timeZone).today();
  const [from, setFrom] = useState(entry.from > today ? entry.from : today);
  const first = useFirstDate(entry, validDate(from));
  return (
    <ChangeClassDialog
      title={t('web.classes.edit.title', { className: entry.name })}
      first={first.data ?? undefined}
      following
      showsEntry
      onClose={onClose}
    >
      <TextInput
        type="date"
        label={t('web.timetable.from')}
        description={
          first.data && t('web.timetable.change.firstDate', { time: times.dayAndTime(first.data.time) })
        }
        min={today}
        value={from}
        onChange={(event) => setFrom(event.currentTarget.value)}
      />
      {validDate(from) && (
        <Loaded from={first}>
          {(found) => !found && <Alert color="yellow">{t('web.timetable.change.noDate')}</Alert>}
        </Loaded>
      )}
    </ChangeClassDialog>
  );
}
