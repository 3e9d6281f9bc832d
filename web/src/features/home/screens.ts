import { IconHome } from '@tabler/icons-react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';
import HomePage from './home-page';

export const homeScreens: Screen[] = [
  {
    path: '/',
    component: HomePage,
    for: ['attendee'],
    menu: { label: t('web.home.menu'), icon: IconHome, group: 'Train' },
  },
];
