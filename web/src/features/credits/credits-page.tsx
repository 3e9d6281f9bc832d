import type { ReactNode } from 'react';
import { useViewer } from '../../session/viewer';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { Purchases } from '../shop/purchases';
import { ShopLink, useNoCreditsHint } from '../shop/shop-link';
import { Balance } from './balance';
import { Ledger } from './ledger';

export default function CreditsPage(): ReactNode {
  const { me } = useViewer();
  const noCreditsHint = useNoCreditsHint();
  return (
    <Page title={t('web.credits.title')}>
      <Balance userUuid={me.uuid} whenEmpty={noCreditsHint}>
        <ShopLink flex="none" />
      </Balance>
      <Purchases />
      <Ledger userUuid={me.uuid} />
    </Page>
  );
}
