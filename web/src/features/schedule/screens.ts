import { IconLayoutColumns } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const scheduleScreens: Screen[] = [
  {
    path: '/schedule',
    component: lazy(() => import('./schedule-page')),
    for: ['admin'],
    menu: { label: t('web.schedule.menu'), icon: IconLayoutColumns, group: 'Manage' },
  },
];
