import { lazy } from 'react';
import type { Screen } from '../../routing/screen';

export const shopScreens: Screen[] = [
  { path: '/shop', component: lazy(() => import('./shop-page')), for: ['attendee'] },
];
