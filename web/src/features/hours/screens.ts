import { IconClock } from '@tabler/icons-react';
import { lazy } from 'react';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const hoursScreens: Screen[] = [
  {
    path: '/hours',
    component: lazy(() => import('./hours-page')),
    for: STAFF,
    menu: { label: t('web.hours.menu'), icon: IconClock, group: 'Plan' },
  },
];
