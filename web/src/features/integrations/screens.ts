import { IconKey, IconWebhook } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const integrationsScreens: Screen[] = [
  {
    path: '/keys',
    component: lazy(() => import('./api-keys-page')),
    for: ['admin'],
    menu: { label: t('web.integrations.apiKeys.menu'), icon: IconKey, group: 'Connect' },
  },
  {
    path: '/webhooks',
    component: lazy(() => import('./webhooks-page')),
    for: ['admin'],
    menu: { label: t('web.integrations.webhooks.menu'), icon: IconWebhook, group: 'Connect' },
  },
];
