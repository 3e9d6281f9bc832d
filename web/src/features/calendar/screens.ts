import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const calendarScreens: Screen[] = [
  {
    path: '/calendar',
    component: lazy(() => import('./calendar-page')),
    for: STAFF,
    tab: { of: SCHEDULE, label: t('web.calendar.menu') },
  },
];
