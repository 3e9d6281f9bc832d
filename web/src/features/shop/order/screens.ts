import { lazy } from 'react';
import { EVERY_ROLE, type Screen } from '../../../routing/screen';

export const orderScreens: Screen[] = [
  { path: '/orders/:uuid', component: lazy(() => import('./order-page')), for: EVERY_ROLE },
];
