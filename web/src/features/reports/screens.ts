import { IconChartBar } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const reportsScreens: Screen[] = [
  {
    path: '/reports',
    component: lazy(() => import('./reports-page')),
    for: ['admin'],
    menu: { label: t('web.reports.menu'), icon: IconChartBar, group: 'Manage' },
  },
];
