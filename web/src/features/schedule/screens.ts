import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const scheduleScreens: Screen[] = [
  {
    path: '/bookings',
    component: lazy(() => import('./schedule-page')),
    for: ['admin'],
    tab: { of: SCHEDULE, label: t('web.schedule.title') },
  },
];
