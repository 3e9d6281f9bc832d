import { IconCalendarPlus } from '@tabler/icons-react';
import { lazy } from 'react';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const bookingScreens: Screen[] = [
  {
    path: '/book',
    component: lazy(() => import('./book-page')),
    for: ['attendee'],
    menu: { label: t('web.booking.menu'), icon: IconCalendarPlus, group: 'Train' },
  },
  { path: '/calendar/book', component: lazy(() => import('./book-for-attendee-page')), for: STAFF },
];
