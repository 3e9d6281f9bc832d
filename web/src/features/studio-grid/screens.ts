import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const studioGridScreens: Screen[] = [
  {
    path: '/schedule',
    component: lazy(() => import('./studio-grid-page')),
    for: ['admin'],
    tab: { of: SCHEDULE, label: t('web.grid.title') },
  },
];
