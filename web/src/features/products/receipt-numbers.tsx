import { Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useGet } from '../../api/read';
import { FormDialog } from '../../ui/dialog';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

type Numbering = Schemas['Numbering'];

const SERIES = [
  ['receipts', t('web.products.numbers.receipts')],
  ['creditNotes', t('web.products.numbers.creditNotes')],
] as const;

export function ReceiptNumbers(): ReactNode {
  const numbering = useGet('/receipt-numbers');
  const [raising, setRaising] = useState<Numbering>();
  return (
    <Section
      title={t('web.products.numbers.title')}
      action={
        <Button variant="default" size="sm" onClick={() => setRaising(numbering.data)}>
          {t('web.products.numbers.raise')}
        </Button>
      }
    >
      <Loaded from={numbering}>
        {(next) => (
          <Rows>
            {SERIES.map(([series, label]) => (
              <Row key={series} title={label} end={next[series]} />
            ))}
          </Rows>
        )}
      </Loaded>
      {raising && <RaiseDialog next={raising} onClose={() => setRaising(undefined)} />}
    </Section>
  );
}

function RaiseDialog({ next, onClose }: { next: Numbering; onClose: () => void }): ReactNode {
  // A number that was left alone is not sent, because a sale may have taken it meanwhile.
  const send = ({ number }: Fields): Promise<unknown> =>
    api.PATCH('/receipt-numbers', {
      body: Object.fromEntries(
        SERIES.filter(([name]) => number(name) !== next[name]).map(([name]) => [name, number(name)]),
      ),
    });
  return (
    <FormDialog
      title={t('web.products.numbers.raiseTitle')}
      submit={t('web.products.numbers.raise')}
      done={t('web.products.numbers.done')}
      send={send}
      onClose={onClose}
    >
      <Text size="sm">{t('web.products.numbers.hint')}</Text>
      <SimpleGrid cols={2} spacing="sm">
        {SERIES.map(([name, label]) => (
          <TextInput
            key={name}
            type="number"
            {...{ name, label }}
            min={next[name]}
            required
            defaultValue={next[name]}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}
