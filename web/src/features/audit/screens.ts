import { IconHistory } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const auditScreens: Screen[] = [
  {
    path: '/audit-log',
    component: lazy(() => import('./audit-log-page')),
    for: ['admin'],
    menu: { label: t('web.audit.menu'), icon: IconHistory, group: 'Manage' },
  },
];
