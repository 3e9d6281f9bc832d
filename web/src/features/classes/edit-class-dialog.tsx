import { SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { GroupClass } from '../../api/client';
import { useTimes } from '../../time/times';
import { t } from '../../words/translate';
import { ChangeClassDialog } from './change-class-dialog';
import type { Proposed } from './class-draft';

interface Props {
  readonly groupClass: GroupClass;
  readonly proposed?: Proposed;
  readonly onClose: () => void;
}

/** Changes one date of a class, or that and all later ones. */
export function EditClassDialog({ groupClass, proposed, onClose }: Props): ReactNode {
  const times = useTimes();
  const [scope, setScope] = useState('one');
  return (
    <ChangeClassDialog
      title={t('web.classes.edit.title', { className: groupClass.name })}
      first={groupClass}
      following={scope === 'following'}
      proposed={proposed}
      hasDateInput
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t('web.classes.timeWithTrainer', {
          time: times.dayAndTime(groupClass.time),
          trainer: groupClass.trainer,
        })}
      </Text>
      {groupClass.seriesUuid && !groupClass.started && (
        <SegmentedControl
          aria-label={t('web.classes.edit.whichDates')}
          value={scope}
          onChange={setScope}
          data={[
            { value: 'one', label: t('web.classes.edit.onlyThisDate') },
            { value: 'following', label: t('web.classes.edit.laterDatesToo') },
          ]}
        />
      )}
    </ChangeClassDialog>
  );
}
