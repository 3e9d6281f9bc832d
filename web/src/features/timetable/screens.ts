import { lazy } from 'react';
import { SCHEDULE } from '../../routing/menu-entries';
import { STAFF, type Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const timetableScreens: Screen[] = [
  {
    path: '/timetable',
    component: lazy(() => import('./timetable-entries-page')),
    for: STAFF,
    tab: { of: SCHEDULE, label: t('web.timetable.title') },
  },
];
