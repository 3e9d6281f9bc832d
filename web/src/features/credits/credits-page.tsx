import type { ReactNode } from 'react';
import { useViewer } from '../../session/viewer';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { Balance } from './balance';
import { Ledger } from './ledger';

export default function CreditsPage(): ReactNode {
  const { me } = useViewer();
  return (
    <Page title={t('web.credits.title')}>
      <Balance userUuid={me.uuid} whenEmpty={t('web.credits.emptyHint')} />
      <Ledger userUuid={me.uuid} />
    </Page>
  );
}
