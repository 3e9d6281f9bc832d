import { lazy } from 'react';
import type { Screen } from '../../routing/screen';

export const signInScreens: Screen[] = [
  { path: '/sign-up', component: lazy(() => import('./sign-up-page')), for: 'public' },
  { path: '/invitation', component: lazy(() => import('./invitation-page')), for: 'public' },
  { path: '/set-up', component: lazy(() => import('./set-up-page')), for: 'public' },
];
