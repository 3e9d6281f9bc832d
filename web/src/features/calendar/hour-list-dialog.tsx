import { Checkbox, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useGet } from '../../api/read';
import { addDays, type CalendarDate, validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { ZoneNote } from '../../time/zone-note';
import { FormDialog } from '../../ui/dialog';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';
import type { Trainer } from '../pickers/selected-trainer';
import { setHours } from './agenda';

interface Props {
  readonly trainer: Trainer;
  readonly initialDate: CalendarDate;
  readonly onClose: () => void;
}

/** What dragging over the grid does, for a keyboard or a screen reader. */
export function HourListDialog({ trainer, initialDate, onClose }: Props): ReactNode {
  const times = useTimes();
  const [date, setDate] = useState(initialDate);
  const days = useGet('/trainer/calendar', {
    query: { trainerUuid: trainer.uuid, dateFrom: addDays(date, -2), dateTo: addDays(date, 2) },
  });
  const hours = days.data
    ?.flatMap((day) => day.hours)
    .filter(({ hour }) => times.dateOf(hour) === date && Date.parse(hour) > days.dataUpdatedAt);

  const send = async ({ all }: Fields): Promise<void> => {
    // Closing comes first, since it is the one that a booking can refuse.
    for (const open of [false, true]) {
      const changed = hours?.filter((hour) => hour.open !== open && all('open').includes(hour.hour) === open);
      if (changed?.length) await setHours(trainer, changed, open);
    }
  };
  return (
    <FormDialog
      title={t('web.calendar.hourList.title')}
      submit={t('web.common.save')}
      done={t('web.calendar.hourList.done')}
      send={send}
      onClose={onClose}
    >
      <TextInput
        type="date"
        label={t('web.common.date')}
        description={t('web.calendar.hourList.hint')}
        min={times.today()}
        defaultValue={date}
        onChange={(event) => setDate(validDate(event.currentTarget.value) ?? date)}
      />
      <Loaded from={{ ...days, data: hours }} empty={<Text>{t('web.calendar.hourList.dayIsOver')}</Text>}>
        {(rows) => (
          <SimpleGrid cols={3} spacing="xs" verticalSpacing="sm">
            {rows.map(({ hour, open }) => (
              <Checkbox
                key={`${hour} ${open}`}
                name="open"
                value={hour}
                label={times.time(hour)}
                defaultChecked={open}
                styles={{ label: { paddingLeft: 8, whiteSpace: 'nowrap' } }}
              />
            ))}
          </SimpleGrid>
        )}
      </Loaded>
      <ZoneNote />
    </FormDialog>
  );
}
