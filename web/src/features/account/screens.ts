import { IconUserCircle } from '@tabler/icons-react';
import { lazy } from 'react';
import { EVERY_ROLE, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const accountScreens: Screen[] = [
  {
    path: '/account',
    component: lazy(() => import('./account-page')),
    for: EVERY_ROLE,
    menu: { label: t('web.account.menu'), icon: IconUserCircle, group: 'You' },
  },
];
