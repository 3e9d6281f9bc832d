import { lazy } from 'react';
import { EVERY_ROLE, type Screen } from '../../routing/screen';

export const trainingsScreens: Screen[] = [
  { path: '/trainings/:uuid', component: lazy(() => import('./training-page')), for: EVERY_ROLE },
  { path: '/trainings/:uuid/move', component: lazy(() => import('./move-page')), for: EVERY_ROLE },
];
