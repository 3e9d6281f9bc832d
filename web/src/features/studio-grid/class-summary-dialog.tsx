import { Button, Group, Stack } from '@mantine/core';
import { IconClock, IconDoor, IconUser, IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { GroupClass } from '../../api/client';
import type { Times } from '../../time/times';
import { Dialog } from '../../ui/dialog';
import { SummaryLine } from '../../ui/summary-line';
import { t } from '../../words/translate';
import { canChange } from './booking-box';

interface Props {
  readonly groupClass: GroupClass;
  readonly times: Times;
  readonly onEdit: () => void;
  readonly onClose: () => void;
}

/** What a box has no room for, and the way to move a class without dragging. */
export function ClassSummaryDialog({ groupClass, times, onEdit, onClose }: Props): ReactNode {
  const { uuid, name, time, endTime, trainer, room, status, seatsTaken, capacity, waiting } = groupClass;
  return (
    <Dialog title={name} onClose={onClose}>
      <Stack gap="sm">
        <SummaryLine icon={IconClock}>{`${times.longDay(time)}\n${times.span(time, endTime)}`}</SummaryLine>
        <SummaryLine icon={IconUser}>{trainer}</SummaryLine>
        {room && <SummaryLine icon={IconDoor}>{room}</SummaryLine>}
        <SummaryLine icon={IconUsers}>
          {status === 'canceled'
            ? t('web.trainings.status.canceled')
            : t('web.grid.seats', { seatsTaken, capacity, waiting })}
        </SummaryLine>
        <Group justify="end" gap="xs" mt="xs">
          <Button variant="default" component={Link} to={`/classes/${uuid}`}>
            {t('web.grid.openClass')}
          </Button>
          {canChange(groupClass) && (
            <Button data-autofocus onClick={onEdit}>
              {t('web.grid.changeClass')}
            </Button>
          )}
        </Group>
      </Stack>
    </Dialog>
  );
}
