import { lazy } from 'react';
import { SETTINGS } from '../../routing/menu-entries';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const studioScreens: Screen[] = [
  {
    path: '/settings',
    component: lazy(() => import('./settings-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.studio.settings.menu') },
  },
  {
    path: '/class-types',
    component: lazy(() => import('./class-types-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.studio.classTypes.title') },
  },
  {
    path: '/training-types',
    component: lazy(() => import('./training-types-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.studio.types.menu') },
  },
  {
    path: '/rooms',
    component: lazy(() => import('./rooms-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.studio.rooms.title') },
  },
  { path: '/welcome', component: lazy(() => import('./welcome-page')), for: ['admin'] },
];
