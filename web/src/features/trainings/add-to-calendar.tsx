import { Button } from '@mantine/core';
import { IconCalendarDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../words/translate';

const LABEL = t('web.trainings.addToCalendar');

/** A plain link without `download`, so that a phone may open the file in its calendar instead of saving it. */
export function AddToCalendar({ uuid, compact }: { uuid: string; compact?: boolean }): ReactNode {
  const link = {
    component: 'a',
    href: `/api/trainings/${uuid}/calendar.ics`,
    variant: 'default',
    size: 'sm',
  } as const;
  const icon = <IconCalendarDown size={18} />;
  return compact ? (
    <Button {...link} aria-label={LABEL} title={LABEL} px="sm" flex="none">
      {icon}
    </Button>
  ) : (
    <Button {...link} leftSection={icon}>
      {LABEL}
    </Button>
  );
}
