import { lazy } from 'react';
import { SALES } from '../../routing/menu-entries';
import type { Screen } from '../../routing/screen';
import { t } from '../../words/translate';

export const productsScreens: Screen[] = [
  {
    path: '/products',
    component: lazy(() => import('./products-page')),
    for: ['admin'],
    tab: { of: SALES, label: t('web.products.title') },
  },
  {
    path: '/discount-codes',
    component: lazy(() => import('./discount-codes-page')),
    for: ['admin'],
    tab: { of: SALES, label: t('web.products.codes.menu') },
  },
  {
    path: '/shop-settings',
    component: lazy(() => import('./shop-settings-page')),
    for: ['admin'],
    tab: { of: SALES, label: t('web.products.settings.menu') },
  },
];
