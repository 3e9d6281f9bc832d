import { Alert, SimpleGrid } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { type Currency, formatMoney, formatPercent } from '../../money/format';
import { METHOD_NAMES } from '../../money/methods';
import { Empty } from '../../ui/empty';
import { Section } from '../../ui/page';
import { list } from '../../words/phrases';
import { t } from '../../words/translate';
import { type FigureRow, Figures } from '../reports/figures';
import { Headline } from '../reports/headline';
import { ColumnChart } from './column-chart';
import type { Period } from './period';

type Revenue = Schemas['Revenue'];
type Sums = Pick<Revenue, 'gross' | 'refunded' | 'net' | 'payments'>;

interface Props {
  readonly revenue: Revenue;
  readonly period: Period;
  readonly currency: Currency;
}

export function RevenueFigures({ revenue, period, currency }: Props): ReactNode {
  const money = (amount: number): string => formatMoney(amount, currency);
  const { gross, refunded, net, tax, payments, unusedCredits, otherCurrencies } = revenue;
  return (
    <>
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs" verticalSpacing="xs">
        <Headline label={t('web.revenue.net')} value={money(net)}>
          {t('web.revenue.netDetail', { tax: money(tax) })}
        </Headline>
        <Headline label={t('web.revenue.gross')} value={money(gross)}>
          {t('web.revenue.grossDetail', { payments })}
        </Headline>
        <Headline label={t('web.revenue.refunded')} value={money(refunded)}>
          {t('web.revenue.refundedDetail')}
        </Headline>
        <Headline label={t('web.revenue.unused')} value={money(unusedCredits.value)}>
          {t('web.revenue.unusedDetail', { credits: unusedCredits.credits })}
        </Headline>
      </SimpleGrid>
      {otherCurrencies.length > 0 && <OtherCurrencies sums={otherCurrencies} />}
      {revenue.byDay.length === 0 ? (
        <Empty icon={IconChartBar} title={t('web.revenue.empty', { period: period.title })} />
      ) : (
        <Breakdowns {...{ revenue, period, currency }} />
      )}
    </>
  );
}

function Breakdowns({ revenue, period, currency }: Props): ReactNode {
  const money = (amount: number): string => formatMoney(amount, currency);
  const { unit, parts } = period;
  const sums = new Map<string, Sums>(
    unit === 'month' ? revenue.byDay.map((of) => [of.date, of]) : revenue.byMonth.map((of) => [of.month, of]),
  );
  const withBar = (key: string, label: string, { gross, net, payments }: Sums): FigureRow => ({
    key,
    label,
    cells: [payments.toLocaleString(), money(net)],
    bar: { part: Math.max(0, net), whole: gross },
  });
  const columns = [t('web.revenue.payments'), t('web.revenue.net')];
  const cells = ({ gross, refunded, net }: Sums): string[] => [gross, refunded, net].map(money);
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg" verticalSpacing="lg" className="revenue">
      <Section title={t('web.revenue.chart.title', { unit })}>
        <ColumnChart
          label={t('web.revenue.chart.ariaLabel', { unit, period: period.title })}
          columns={parts.map((part) => ({ ...part, amount: sums.get(part.key)?.net ?? 0 }))}
          write={money}
        />
      </Section>
      <div className="chart-table">
        <Figures
          title={t('web.revenue.table.title', { unit })}
          tableLabel={t('web.revenue.table.ariaLabel', { unit })}
          columns={[
            unit === 'month' ? t('web.common.date') : t('web.revenue.month'),
            t('web.revenue.gross'),
            t('web.revenue.refunded'),
            t('web.revenue.net'),
          ]}
          lines={[
            ...parts.flatMap(({ key, label }) => {
              const of = sums.get(key);
              return of ? { key, label, cells: cells(of) } : [];
            }),
            { key: 'total', label: t('web.reports.totalRow'), cells: cells(revenue), total: true },
          ]}
        />
      </div>
      <Figures
        title={t('web.revenue.byProduct.title')}
        tableLabel={t('web.revenue.byProduct.ariaLabel')}
        note={revenue.refunded > 0 ? t('web.revenue.barsNote') : undefined}
        columns={[t('web.revenue.byProduct.column'), ...columns]}
        lines={revenue.byProduct.map((of) => withBar(of.productUuid, of.name, of))}
      />
      <Figures
        title={t('web.revenue.byMethod.title')}
        tableLabel={t('web.revenue.byMethod.ariaLabel')}
        columns={[t('web.revenue.byMethod.column'), ...columns]}
        lines={revenue.byMethod.map((of) => withBar(of.method, METHOD_NAMES[of.method], of))}
      />
      <Figures
        title={t('web.revenue.byTaxRate.title')}
        tableLabel={t('web.revenue.byTaxRate.ariaLabel')}
        columns={[
          t('web.revenue.byTaxRate.rate'),
          t('web.revenue.byTaxRate.withoutTax'),
          t('web.revenue.byTaxRate.tax'),
          t('web.revenue.net'),
        ]}
        lines={revenue.byTaxRate.map(({ taxRate, net, tax }) => ({
          key: String(taxRate),
          label: formatPercent(taxRate),
          cells: [net - tax, tax, net].map(money),
        }))}
      />
    </SimpleGrid>
  );
}

function OtherCurrencies({ sums }: { sums: Revenue['otherCurrencies'] }): ReactNode {
  const currencies = useAll('/currencies').data;
  const amounts = sums.map(({ currency: code, net }) => {
    const currency = currencies?.find((known) => known.code === code);
    return currency ? formatMoney(net, currency) : code;
  });
  return <Alert color="yellow">{t('web.revenue.otherCurrencies', { amounts: list(amounts) })}</Alert>;
}
