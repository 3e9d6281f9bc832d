import { Alert, Anchor } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useMatch } from 'react-router';
import { useAll } from '../../api/read';
import { rich } from '../../words/translate';

const REFRESH_MS = 5 * 60_000;

/** Stands above an admin's every screen, apart from the orders, which show the alerts themselves. */
export function AlertsNotice(): ReactNode {
  const { data: orders = [] } = useAll('/orders', { query: { hasAlerts: true } }, { refreshMs: REFRESH_MS });
  const isOnOrders = useMatch('/orders/*');
  const [first] = orders;
  if (!first || isOnOrders) return null;
  const to = orders.length === 1 ? `/orders/${first.uuid}` : '/orders';
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} role="status" maw={760} mx="auto" mb="md" py="xs">
      {rich('web.orders.alert.notice', {
        count: orders.length,
        link: (words) => (
          <Anchor component={Link} to={to} inherit c="inherit" fw={650} underline="always">
            {words}
          </Anchor>
        ),
      })}
    </Alert>
  );
}
