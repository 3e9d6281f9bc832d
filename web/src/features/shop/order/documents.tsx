import { Button, Text } from '@mantine/core';
import { IconDownload, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { type Order, useMoney } from '../../../money/use-shop';
import { useTimes } from '../../../time/times';
import { Section } from '../../../ui/page';
import { Row, Rows } from '../../../ui/rows';
import { t } from '../../../words/translate';

export function Refunds({ order: { refunds } }: { order: Order }): ReactNode {
  const times = useTimes();
  const money = useMoney();
  if (refunds.length === 0) return null;
  return (
    <Section title={t('web.shop.order.refunds.title')}>
      <Rows>
        {refunds.map(({ uuid, at, amount, credits, source, status, note }) => (
          <Row
            key={uuid}
            title={t('web.shop.order.refunds.status', {
              status: source === 'dispute' && status !== 'failed' ? source : status,
            })}
            detail={[
              times.date(at),
              credits > 0 && status !== 'failed' && t('web.shop.order.refunds.credits', { credits }),
              note,
            ]
              .filter(Boolean)
              .join(' · ')}
            end={
              <Text fw={600} td={status === 'failed' ? 'line-through' : undefined}>
                {money(amount)}
              </Text>
            }
          />
        ))}
      </Rows>
    </Section>
  );
}

export function Documents({ order: { uuid, receiptNumber, refunds } }: { order: Order }): ReactNode {
  if (!receiptNumber) return null;
  return (
    <Section title={t('web.shop.order.documents.title')}>
      <Rows>
        <Document
          title={t('web.shop.order.documents.receipt')}
          number={receiptNumber}
          pdf={`/api/orders/${uuid}/receipt.pdf`}
        />
        {refunds.flatMap(({ creditNoteNumber: note, reversalNumber: reversal }) => [
          note && <Document key={note} title={t('web.shop.order.documents.creditNote')} number={note} />,
          reversal && (
            <Document key={reversal} title={t('web.shop.order.documents.reversal')} number={reversal} />
          ),
        ])}
      </Rows>
    </Section>
  );
}

function Document({ title, number, pdf }: { title: string; number: string; pdf?: string }): ReactNode {
  const path = `/api/receipts/${encodeURIComponent(number)}`;
  const link = { component: 'a', variant: 'default', size: 'sm', px: 'sm' } as const;
  const printLabel = t('web.shop.order.documents.print', { number });
  return (
    <Row
      title={title}
      detail={number}
      end={
        <>
          <Button
            {...link}
            href={pdf ?? `${path}/pdf`}
            download
            aria-label={t('web.shop.order.documents.spokenPdf', { number })}
            leftSection={<IconDownload size={18} />}
          >
            {t('web.shop.order.documents.pdf')}
          </Button>
          <Button {...link} href={`${path}/page`} target="_blank" aria-label={printLabel} title={printLabel}>
            <IconPrinter size={18} />
          </Button>
        </>
      }
    />
  );
}
