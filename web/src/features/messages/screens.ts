import { IconMail } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const messagesScreens: Screen[] = [
  { path: '/forgotten-password', component: lazy(() => import('./forgotten-password-page')), for: 'public' },
  { path: '/reset-password', component: lazy(() => import('./reset-password-page')), for: 'public' },
  { path: '/confirm-address', component: lazy(() => import('./confirm-email-page')), for: 'public' },
  {
    path: '/messages',
    component: lazy(() => import('./messages-page')),
    for: ['admin'],
    menu: { label: t('web.messages.menu'), icon: IconMail, group: 'Manage' },
  },
];
