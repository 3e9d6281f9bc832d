import { Badge, Group, Text } from '@mantine/core';
import { IconDiscount } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { formatPercent } from '../../money/format';
import { useMoney, useShop } from '../../money/use-shop';
import { useViewer } from '../../session/viewer';
import { formatDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { AddButton, RowButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { list } from '../../words/phrases';
import { t } from '../../words/translate';
import { AddCodeDialog } from './add-code-dialog';

type DiscountCode = Schemas['DiscountCode'];

export default function DiscountCodesPage(): ReactNode {
  const shop = useShop();
  const [adding, setAdding] = useState(false);
  const [deleting, setDeleting] = useState<DiscountCode>();
  return (
    <Page
      title={t('web.products.codes.title')}
      subtitle={t('web.products.codes.subtitle')}
      actions={<AddButton onClick={() => setAdding(true)}>{t('web.products.codes.add')}</AddButton>}
    >
      <Loaded
        from={useAll('/discount-codes')}
        empty={
          <Empty
            icon={IconDiscount}
            title={t('web.products.codes.empty')}
            hint={t('web.products.codes.emptyHint')}
          />
        }
      >
        {(codes) => (
          <Rows>
            {codes.map((code) => (
              <CodeRow key={code.uuid} discount={code} onDelete={() => setDeleting(code)} />
            ))}
          </Rows>
        )}
      </Loaded>
      {adding && (
        <Loaded from={shop}>
          {({ currency }) => <AddCodeDialog currency={currency} onClose={() => setAdding(false)} />}
        </Loaded>
      )}
      {deleting && (
        <FormDialog
          title={t('web.products.codes.deleteTitle', { code: deleting.code })}
          submit={t('web.common.delete')}
          done={t('web.products.codes.deleted')}
          danger
          send={() => api.DELETE('/discount-codes/{uuid}', { params: { path: { uuid: deleting.uuid } } })}
          onClose={() => setDeleting(undefined)}
        >
          <Text>{t('web.products.codes.deleteConsequence')}</Text>
        </FormDialog>
      )}
    </Page>
  );
}

function CodeRow({ discount, onDelete }: { discount: DiscountCode; onDelete: () => void }): ReactNode {
  const { code, percent, amount = 0, productUuids, uses, maxUses, expiresOn } = discount;
  const money = useMoney();
  const today = useTimes(useViewer().studio.timeZone).today();
  const products = useAll('/products', undefined, { enabled: productUuids !== undefined }).data;
  const names = products?.filter(({ uuid }) => productUuids?.includes(uuid)).map(({ name }) => name);
  const off = percent === undefined ? money(amount) : formatPercent(percent);
  return (
    <Row
      title={
        <Group gap="0 8px">
          {code}
          {expiresOn && expiresOn < today && <Badge color="gray">{t('web.products.codes.expired')}</Badge>}
          {uses === maxUses && <Badge color="gray">{t('web.products.codes.usedUp')}</Badge>}
        </Group>
      }
      detail={
        <>
          <div>
            {productUuids
              ? t('web.products.codes.offSome', { off, packs: names ? list(names) : '…' })
              : t('web.products.codes.offAll', { off })}
          </div>
          {[
            maxUses === undefined
              ? t('web.products.codes.uses', { uses })
              : t('web.products.codes.usesOf', { uses, maxUses }),
            ...(expiresOn
              ? [
                  t('web.products.codes.validThrough', {
                    date: formatDate(expiresOn, { dateStyle: 'medium' }),
                  }),
                ]
              : []),
          ].join(' · ')}
        </>
      }
      end={
        <RowButton aria-label={t('web.products.codes.deleteAriaLabel', { code })} onClick={onDelete}>
          {t('web.common.delete')}
        </RowButton>
      }
    />
  );
}
