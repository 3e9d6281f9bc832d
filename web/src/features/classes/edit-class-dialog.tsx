import { Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type GroupClass } from '../../api/client';
import { FormDialog } from '../../ui/dialog';
import { t } from '../../words/translate';

export function EditClassDialog({
  groupClass,
  onClose,
}: {
  groupClass: GroupClass;
  onClose: () => void;
}): ReactNode {
  const { uuid, name, capacity, seatsTaken, waiting, seriesUuid } = groupClass;
  return (
    <FormDialog
      title={t('web.classes.edit.title')}
      submit={t('web.common.save')}
      done={t('web.classes.edit.done')}
      send={({ text, number }) =>
        api.PATCH('/classes/{uuid}', {
          params: { path: { uuid } },
          body: { name: text('name'), capacity: number('capacity') },
        })
      }
      onClose={onClose}
    >
      <TextInput label={t('web.common.name')} name="name" required defaultValue={name} />
      <TextInput
        type="number"
        label={t('web.classes.seatsLabel')}
        name="capacity"
        required
        min={Math.max(1, seatsTaken)}
        defaultValue={capacity}
        description={
          waiting > 0
            ? t('web.classes.edit.seatsTakenWithWaitlist', { seats: seatsTaken })
            : t('web.classes.edit.seatsTaken', { seats: seatsTaken })
        }
      />
      {seriesUuid && (
        <Text size="sm" c="dimmed">
          {t('web.classes.edit.onlyThisDate')}
        </Text>
      )}
    </FormDialog>
  );
}
