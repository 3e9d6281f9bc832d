import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const hoursScreens: Screen[] = [
  {
    path: '/hours',
    component: lazy(() => import('./hours-page')),
    for: STAFF,
    tab: { of: SCHEDULE, label: t('web.hours.menu') },
  },
];
