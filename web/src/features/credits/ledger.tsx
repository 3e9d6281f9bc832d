import { Text } from '@mantine/core';
import { IconTicket } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { usePages } from '../../api/read';
import { useTimes } from '../../time/times';
import { Empty } from '../../ui/empty';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

const REASONS: Record<Schemas['LedgerEntry']['reason'], string> = {
  granted: t('web.credits.history.granted'),
  removed: t('web.credits.history.removed'),
  imported: t('web.credits.history.imported'),
  booked: t('web.credits.history.booked'),
  refunded: t('web.credits.history.refunded'),
  bonus: t('web.credits.history.bonus'),
  expired: t('web.credits.history.expired'),
};

function titleOf({ reason, amount, orderUuid }: Schemas['LedgerEntry']): string {
  if (orderUuid && reason === 'granted') return t('web.credits.history.bought');
  if (orderUuid && reason === 'removed')
    return amount > 0 ? t('web.credits.history.refundFailed') : t('web.credits.history.packRefunded');
  if (reason === 'expired' && amount > 0) return t('web.credits.history.expiryReversed');
  return reason === 'imported' && amount < 0 ? t('web.credits.history.importCorrected') : REASONS[reason];
}

export function Ledger({ userUuid }: { userUuid: string }): ReactNode {
  const ledger = usePages('/users/{uuid}/ledger', { path: { uuid: userUuid } });
  const times = useTimes();
  return (
    <Section title={t('web.credits.history.title')}>
      <Loaded
        from={ledger}
        empty={
          <Empty
            icon={IconTicket}
            title={t('web.credits.history.empty')}
            hint={t('web.credits.history.emptyHint')}
          />
        }
      >
        {(entries) => (
          <Rows>
            {entries.map(
              ({ at, amount, reason, note, by, byUuid, trainingUuid, training, orderUuid }, index) => (
                <Row
                  key={index}
                  to={trainingUuid ? `/trainings/${trainingUuid}` : orderUuid && `/orders/${orderUuid}`}
                  title={
                    training
                      ? t('web.credits.history.trainingWithTrainer', {
                          trainingName: training.name,
                          trainer: training.trainer,
                        })
                      : titleOf({ at, reason, amount, orderUuid })
                  }
                  detail={
                    <>
                      {training && (
                        <Text inherit c="var(--mantine-color-text)">
                          {times.dayAndTime(training.time)}
                        </Text>
                      )}
                      {[training && REASONS[reason], times.date(at), byUuid !== userUuid && by, note]
                        .filter(Boolean)
                        .join(' · ')}
                    </>
                  }
                  end={
                    <Text
                      fw={650}
                      c={amount > 0 ? 'var(--accent)' : undefined}
                      mr={(trainingUuid ?? orderUuid) ? 0 : 30}
                    >
                      {amount > 0 ? '+' : '−'}
                      {Math.abs(amount).toLocaleString()}
                    </Text>
                  }
                />
              ),
            )}
          </Rows>
        )}
      </Loaded>
      <ShowMore of={ledger} />
    </Section>
  );
}
