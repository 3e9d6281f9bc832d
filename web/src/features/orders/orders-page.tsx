import { Button, NativeSelect } from '@mantine/core';
import { IconReceipt } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePages } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { DateRange } from '../../time/date-range';
import { validDate } from '../../time/dates';
import { Empty } from '../../ui/empty';
import { Filters } from '../../ui/filters';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { t } from '../../words/translate';
import { PersonFilter } from '../pickers/person-filter';
import { OrdersWithAlerts, UnpaidTransfers } from './open-orders';
import { OrderRows } from './order-rows';
import { SellButton } from './sell-button';

const STATUSES = [
  { value: 'pending', label: t('web.money.status.unpaid') },
  { value: 'paid', label: t('web.money.status.paid') },
  { value: 'failed', label: t('web.money.status.failed') },
  { value: 'canceled', label: t('web.money.status.canceled') },
] as const;

export default function OrdersPage(): ReactNode {
  const { isAdmin } = useViewer();
  const [params, changeParams] = useQueryParams();
  const query = {
    status: STATUSES.find(({ value }) => value === params.status)?.value,
    userUuid: params.person,
    from: validDate(params.from),
    to: validDate(params.to),
  };
  const orders = usePages('/orders', { query }, { keepPrevious: true });
  const isFiltered = Object.values(query).some(Boolean);
  const empty = isFiltered ? (
    <Empty icon={IconReceipt} title={t('web.orders.noMatch')}>
      <Button component={Link} to="/orders" variant="default">
        {t('web.orders.showAll')}
      </Button>
    </Empty>
  ) : (
    <Empty icon={IconReceipt} title={t('web.orders.empty')} hint={t('web.orders.emptyHint')}>
      {isAdmin && (
        <Button component={Link} to="/products" variant="default">
          {t('web.orders.sell.addPacks')}
        </Button>
      )}
    </Empty>
  );

  return (
    <Page title={t('web.orders.title')} actions={<SellButton>{t('web.orders.sell.button')}</SellButton>}>
      <OrdersWithAlerts />
      <UnpaidTransfers />
      <Section title={t('web.orders.all')}>
        <Filters>
          <NativeSelect
            label={t('web.common.status')}
            data={[{ value: '', label: t('web.orders.anyStatus') }, ...STATUSES]}
            value={query.status ?? ''}
            onChange={(event) => changeParams({ status: event.currentTarget.value })}
          />
          <div>
            <PersonFilter label={t('web.orders.member')} name="person" />
          </div>
          <DateRange from={query.from} to={query.to} />
        </Filters>
        <Loaded from={orders} empty={empty}>
          {(rows) => <OrderRows orders={rows} />}
        </Loaded>
        <ShowMore of={orders} />
      </Section>
    </Page>
  );
}
