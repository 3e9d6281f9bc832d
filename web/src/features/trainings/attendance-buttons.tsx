import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Training } from '../../api/client';
import { useCommand } from '../../ui/command';
import { toastError } from '../../ui/toast';
import { t } from '../../words/translate';

const MARKS = [
  { status: 'attended', label: t('web.trainings.attendance.markAttended'), color: 'green' },
  { status: 'no-show', label: t('web.trainings.attendance.markNoShow'), color: 'yellow' },
] as const;

type Marked = Pick<Training, 'uuid' | 'user' | 'status'>;

export function AttendanceButtons({ training }: { training: Marked }): ReactNode {
  return (
    <Group
      role="group"
      aria-label={t('web.trainings.attendance.groupLabel', { attendee: training.user })}
      gap={6}
      wrap="nowrap"
    >
      {MARKS.map((mark) => (
        <MarkButton key={mark.status} training={training} mark={mark} />
      ))}
    </Group>
  );
}

function MarkButton({ training, mark }: { training: Marked; mark: (typeof MARKS)[number] }): ReactNode {
  const { status, label, color } = mark;
  const params = { path: { uuid: training.uuid } };
  const command = useCommand(() => api.PUT('/trainings/{uuid}/attendance', { params, body: { status } }), {
    onError: toastError,
  });
  const chosen = training.status === status;
  return (
    <Button
      variant={chosen ? 'filled' : 'default'}
      color={color}
      px="sm"
      fz="sm"
      aria-pressed={chosen}
      loading={command.busy}
      onClick={() => command.run()}
    >
      {label}
    </Button>
  );
}
