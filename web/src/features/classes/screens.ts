import { IconYoga } from '@tabler/icons-react';
import { lazy } from 'react';
import { EVERY_ROLE, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const classesScreens: Screen[] = [
  {
    path: '/classes',
    component: lazy(() => import('./timetable-page')),
    for: EVERY_ROLE,
    menu: { label: t('web.classes.menu'), icon: IconYoga, group: 'Plan' },
  },
  { path: '/classes/:uuid', component: lazy(() => import('./class-page')), for: EVERY_ROLE },
];
