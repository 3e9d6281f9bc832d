import { IconBarbell, IconSettings } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const studioScreens: Screen[] = [
  {
    path: '/training-types',
    component: lazy(() => import('./training-types-page')),
    for: ['admin'],
    menu: { label: t('web.studio.types.menu'), icon: IconBarbell, group: 'Manage' },
  },
  {
    path: '/settings',
    component: lazy(() => import('./settings-page')),
    for: ['admin'],
    menu: { label: t('web.studio.settings.menu'), icon: IconSettings, group: 'Manage' },
  },
  { path: '/class-types', component: lazy(() => import('./class-types-page')), for: ['admin'] },
  { path: '/rooms', component: lazy(() => import('./rooms-page')), for: ['admin'] },
  { path: '/welcome', component: lazy(() => import('./welcome-page')), for: ['admin'] },
];
