import { ActionIcon, Button, Group, SegmentedControl, Text, Title } from '@mantine/core';
import { IconChevronLeft, IconChevronRight, IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useGet } from '../../api/read';
import { useShop } from '../../money/use-shop';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import type { CalendarDate } from '../../time/dates';
import { useTimes, zoneName } from '../../time/times';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';
import { type Period, periodOf } from './period';
import { RevenueFigures } from './revenue-figures';

export default function RevenuePage(): ReactNode {
  const { studio } = useViewer();
  const [params] = useQueryParams();
  const today = useTimes(studio.timeZone).today();
  const period = periodOf(params.period, today);
  const shop = useShop();
  const revenue = useGet('/reports/revenue', { query: { from: period.from, to: period.to } });
  return (
    <Page
      title={t('web.revenue.title')}
      subtitle={t('web.revenue.subtitle', { zone: zoneName(studio.timeZone) })}
      width={1000}
    >
      <PeriodBar period={period} today={today} />
      <Loaded from={shop}>
        {({ currency }) => (
          <Loaded from={revenue}>
            {(data) => <RevenueFigures revenue={data} period={period} currency={currency} />}
          </Loaded>
        )}
      </Loaded>
      <ForAccountant period={period} />
    </Page>
  );
}

function PeriodBar({ period, today }: { period: Period; today: CalendarDate }): ReactNode {
  const [, changeParams] = useQueryParams();
  const { id, unit, title, previous, next } = period;
  const go = (to: string): void => changeParams({ period: to }, { push: true });
  const monthOfYear = today.startsWith(id) ? today.slice(0, 7) : `${id}-01`;
  return (
    <Group gap="xs" wrap="nowrap">
      <Group gap={6} wrap="nowrap" flex={1}>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={t('web.revenue.previous', { unit })}
          onClick={() => go(previous)}
        >
          <IconChevronLeft size={18} />
        </ActionIcon>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={t('web.revenue.next', { unit })}
          onClick={() => go(next)}
        >
          <IconChevronRight size={18} />
        </ActionIcon>
        <Title order={2} ml={4} aria-live="polite">
          {title}
        </Title>
      </Group>
      <SegmentedControl
        aria-label={t('web.revenue.view')}
        flex="none"
        data={[
          { value: 'month', label: t('web.revenue.month') },
          { value: 'year', label: t('web.revenue.year') },
        ]}
        value={unit}
        onChange={(chosen) => go(chosen === 'year' ? id.slice(0, 4) : monthOfYear)}
      />
    </Group>
  );
}

const DOWNLOADS = [
  ['orders.csv', t('web.revenue.accountant.csv')],
  ['receipts.zip', t('web.revenue.accountant.receipts')],
] as const;

/** Plain links, so that the browser streams the files to disk. */
function ForAccountant({ period: { from, to, title } }: { period: Period }): ReactNode {
  return (
    <Section title={t('web.revenue.accountant.title')}>
      <Card gap="sm">
        <Text size="sm">{t('web.revenue.accountant.hint', { period: title })}</Text>
        <Group gap="xs">
          {DOWNLOADS.map(([file, label]) => (
            <Button
              key={file}
              component="a"
              href={`/api/exports/${file}?${new URLSearchParams({ from, to })}`}
              download
              variant="default"
              size="sm"
              leftSection={<IconDownload size={16} />}
            >
              {label}
            </Button>
          ))}
        </Group>
      </Card>
    </Section>
  );
}
