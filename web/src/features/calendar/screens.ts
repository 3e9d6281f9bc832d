import { IconCalendar } from '@tabler/icons-react';
import { lazy } from 'react';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const calendarScreens: Screen[] = [
  {
    path: '/calendar',
    component: lazy(() => import('./calendar-page')),
    for: STAFF,
    menu: { label: t('web.calendar.menu'), icon: IconCalendar, group: 'Plan' },
  },
];
