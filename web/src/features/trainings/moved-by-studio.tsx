import { Badge, Box, type BoxProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Training } from '../../api/client';
import { t } from '../../words/translate';

/** Tells a member that the time is not the one she booked, for as long as she can still back out. */
export function MovedByStudio({ training, ...box }: { training: Training } & BoxProps): ReactNode {
  if (!training.movedByStudio || !training.canBeCancelled || training.callerSide !== 'attendee') return null;
  return (
    <Box {...box}>
      <Badge color="yellow">{t('web.trainings.movedByStudio.badge')}</Badge>
      <Text size="sm" mt={4}>
        {t('web.trainings.movedByStudio.hint')}
      </Text>
    </Box>
  );
}
