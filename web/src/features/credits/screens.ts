import { IconTicket } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const creditsScreens: Screen[] = [
  {
    path: '/credits',
    component: lazy(() => import('./credits-page')),
    for: ['attendee'],
    menu: { label: t('web.credits.menu'), icon: IconTicket, group: 'Train' },
  },
];
