import { Anchor, ThemeIcon } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useAll } from '../../api/read';
import { type Order, useMoney } from '../../money/use-shop';
import { useTimes } from '../../time/times';
import { RowButton } from '../../ui/buttons';
import { ErrorAlert } from '../../ui/error-alert';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { MarkPaidDialog } from './mark-paid-dialog';
import { ALERT_WORDS } from './order-alerts';

export function OrdersWithAlerts(): ReactNode {
  const { data: orders, error, refetch } = useAll('/orders', { query: { hasAlerts: true } });
  const money = useMoney();
  if (!orders?.length) return <ErrorAlert error={error} retry={refetch} />;
  return (
    <Section title={t('web.orders.needAttention')}>
      <Rows>
        {orders.map(({ uuid, alerts, user, product, total }) => (
          <Row
            key={uuid}
            to={`/orders/${uuid}`}
            start={
              <ThemeIcon variant="light" color="yellow" size={36} radius="xl">
                <IconAlertTriangle size={20} />
              </ThemeIcon>
            }
            title={alerts.map((alert) => (
              <div key={alert}>{ALERT_WORDS[alert].title}</div>
            ))}
            detail={[user, product.name, money(total)].join(' · ')}
          />
        ))}
      </Rows>
    </Section>
  );
}

/** To hold against the bank's statement. */
export function UnpaidTransfers(): ReactNode {
  const { data, error, refetch } = useAll('/orders', { query: { status: 'pending' } });
  const money = useMoney();
  const times = useTimes();
  const [paying, setPaying] = useState<Order>();
  const transfers = data?.filter(({ method }) => method === 'transfer') ?? [];
  return (
    <>
      <ErrorAlert error={error} retry={refetch} />
      {transfers.length > 0 && (
        <Section title={t('web.orders.unpaidTransfers')}>
          <Rows>
            {transfers.map((order) => (
              <Row
                key={order.uuid}
                title={
                  <Anchor component={Link} to={`/orders/${order.uuid}`} c="inherit" fw="inherit">
                    {[order.user, money(order.total)].join(' · ')}
                  </Anchor>
                }
                detail={
                  <>
                    <div>{t('web.orders.reference', { reference: order.reference })}</div>
                    {[order.product.name, times.date(order.placedAt)].join(' · ')}
                  </>
                }
                end={
                  <RowButton
                    aria-label={t('web.orders.markPaid.ariaLabel', {
                      name: order.user,
                      reference: order.reference,
                    })}
                    onClick={() => setPaying(order)}
                  >
                    {t('web.orders.markPaid.button')}
                  </RowButton>
                }
              />
            ))}
          </Rows>
        </Section>
      )}
      {paying && <MarkPaidDialog order={paying} onClose={() => setPaying(undefined)} />}
    </>
  );
}
