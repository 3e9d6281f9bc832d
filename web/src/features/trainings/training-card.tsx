import { Anchor, Badge, Box, Button, Flex, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Training } from '../../api/client';
import { useTimes } from '../../time/times';
import { t } from '../../words/translate';
import { AddToCalendar } from './add-to-calendar';
import { CancelDialog } from './cancel-dialog';
import { MovedByStudio } from './moved-by-studio';
import { otherParty } from './other-party';

export function DateTile({ time }: { time: string }): ReactNode {
  const times = useTimes();
  return (
    <div className="date-tile" aria-hidden>
      <Text span fz={11} fw={650} tt="uppercase" lh="inherit">
        {times.format(time, { month: 'short' })}
      </Text>
      <Text span fz={20} fw={700} lh="inherit">
        {Number(times.dateOf(time).slice(8))}
      </Text>
    </div>
  );
}

export function TrainingCard({ training }: { training: Training }): ReactNode {
  const times = useTimes();
  const { uuid, time, endTime, proposedTime, className } = training;
  return (
    <Flex
      component="article"
      aria-label={times.dayAndTime(time)}
      className="card"
      p="md"
      gap="sm"
      direction={{ base: 'column', xs: 'row' }}
      align={{ xs: 'center' }}
    >
      <Group gap="sm" wrap="nowrap" flex={1} align="start">
        <DateTile time={time} />
        <Box miw={0}>
          <Anchor component={Link} to={`/trainings/${uuid}`} c="inherit" fw={600}>
            {className ?? times.longDay(time)}
          </Anchor>
          <Text size="sm" c="dimmed">
            {className && `${times.format(time, { weekday: 'short' })} `}
            {[times.span(time, endTime), otherParty(training), training.room].filter(Boolean).join(' · ')}
          </Text>
          <MovedByStudio training={training} mt={6} />
          {proposedTime && (
            <Badge color="yellow" mt={6}>
              {t('web.trainings.proposal.badge')}
            </Badge>
          )}
        </Box>
      </Group>
      <TrainingActions training={training}>
        <AddToCalendar uuid={uuid} compact />
      </TrainingActions>
    </Flex>
  );
}

export function TrainingActions({
  training,
  children,
}: {
  training: Training;
  children?: ReactNode;
}): ReactNode {
  const [canceling, setCanceling] = useState(false);
  if (!training.cancelable) return null;
  return (
    <Group gap="xs" wrap="nowrap" grow preventGrowOverflow={false}>
      {training.movable && (
        <Button component={Link} to={`/trainings/${training.uuid}/move`} variant="default" size="sm">
          {t('web.trainings.move.button')}
        </Button>
      )}
      <Button variant="default" size="sm" onClick={() => setCanceling(true)}>
        {t('web.trainings.cancel.cancelBookingButton')}
      </Button>
      {children}
      {canceling && (
        <CancelDialog
          uuid={training.uuid}
          kind={training.classUuid ? 'seat' : 'training'}
          onClose={() => setCanceling(false)}
        />
      )}
    </Group>
  );
}
