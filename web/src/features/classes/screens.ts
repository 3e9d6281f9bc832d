import { IconYoga } from '@tabler/icons-react';
import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import { EVERY_ROLE, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const classesScreens: Screen[] = [
  {
    path: '/classes',
    component: lazy(() => import('./timetable-page')),
    for: EVERY_ROLE,
    menu: { label: t('web.classes.menu'), icon: IconYoga, group: 'Plan', for: ['attendee'] },
    tab: { of: SCHEDULE, label: t('web.classes.menu') },
  },
  { path: '/classes/:uuid', component: lazy(() => import('./class-page')), for: EVERY_ROLE },
];
