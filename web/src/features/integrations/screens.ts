import { lazy } from 'react';
import { SETTINGS } from '../../routing/menu-entries';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const integrationsScreens: Screen[] = [
  {
    path: '/keys',
    component: lazy(() => import('./api-keys-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.integrations.apiKeys.menu') },
  },
  {
    path: '/webhooks',
    component: lazy(() => import('./webhooks-page')),
    for: ['admin'],
    tab: { of: SETTINGS, label: t('web.integrations.webhooks.menu') },
  },
];
