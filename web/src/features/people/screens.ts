import { IconUsers } from '@tabler/icons-react';
import { lazy } from 'react';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const peopleScreens: Screen[] = [
  {
    path: '/people',
    component: lazy(() => import('./people-page')),
    for: STAFF,
    menu: { label: t('web.people.menu'), icon: IconUsers, group: 'Manage' },
  },
  { path: '/people/:uuid', component: lazy(() => import('./person-page')), for: STAFF },
];
