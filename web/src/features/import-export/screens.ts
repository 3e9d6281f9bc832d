import { IconFileSpreadsheet } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const importExportScreens: Screen[] = [
  {
    path: '/import-export',
    component: lazy(() => import('./import-export-page')),
    for: ['admin'],
    menu: { label: t('web.importExport.menu'), icon: IconFileSpreadsheet, group: 'Manage' },
  },
];
