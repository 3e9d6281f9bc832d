import { Alert, Divider, NativeSelect, SimpleGrid, Switch, Textarea, TextInput } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useAll } from '../../api/read';
import { formatMoney } from '../../money/format';
import { PercentInput } from '../../money/percent-input';
import { useViewer } from '../../session/viewer';
import { type Fields, Form, optionalLabel } from '../../ui/form';
import { Page, Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';
import { ReceiptNumbers } from './receipt-numbers';
import { StripeStatus } from './stripe-status';

const SELLER_FIELDS = ['legalName', 'address', 'taxNumber', 'bankDetails'] as const;

const save = ({ optional, number, checked }: Fields): Promise<unknown> =>
  api.PATCH('/studio', {
    body: {
      // The form has no such field once the currency is fixed.
      currency: optional('currency'),
      taxRate: number('taxRate'),
      pricesIncludeTax: checked('pricesIncludeTax'),
      trainersSell: checked('trainersSell'),
      ...Object.fromEntries(SELLER_FIELDS.map((name) => [name, optional(name) ?? null])),
    },
  });

export default function ShopSettingsPage(): ReactNode {
  const { studio } = useViewer();
  return (
    <Page title={t('web.products.settings.title')} subtitle={t('web.products.settings.subtitle')}>
      <StripeStatus />
      <Section title={t('web.products.settings.pricesAndReceipts')}>
        <Card>
          <Form submit={t('web.common.save')} done={t('web.products.settings.done')} send={save}>
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              {studio.isCurrencyFixed ? (
                <FixedCurrency code={studio.currency} />
              ) : (
                <CurrencySelect saved={studio.currency} />
              )}
              <PercentInput
                label={t('web.products.settings.taxRate')}
                description={t('web.products.settings.taxRateHint')}
                name="taxRate"
                required
                defaultValue={studio.taxRate}
              />
            </SimpleGrid>
            <Switch
              label={t('web.products.settings.pricesIncludeTax')}
              description={t('web.products.settings.pricesIncludeTaxHint')}
              name="pricesIncludeTax"
              defaultChecked={studio.pricesIncludeTax}
            />
            <Switch
              label={t('web.products.settings.trainersSell')}
              description={t('web.products.settings.trainersSellHint')}
              name="trainersSell"
              defaultChecked={studio.trainersSell}
            />
            <Divider />
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <TextInput
                {...optionalLabel(t('web.products.settings.legalName'))}
                description={t('web.products.settings.legalNameHint')}
                name="legalName"
                defaultValue={studio.legalName}
              />
              <TextInput
                {...optionalLabel(t('web.products.settings.taxNumber'))}
                description={t('web.products.settings.onReceipts')}
                name="taxNumber"
                defaultValue={studio.taxNumber}
              />
              <Textarea
                {...optionalLabel(t('web.products.settings.address'))}
                description={t('web.products.settings.onReceipts')}
                name="address"
                rows={3}
                defaultValue={studio.address}
              />
              <Textarea
                {...optionalLabel(t('web.products.settings.bankDetails'))}
                description={t('web.products.settings.bankDetailsHint')}
                name="bankDetails"
                rows={3}
                defaultValue={studio.bankDetails}
              />
            </SimpleGrid>
          </Form>
        </Card>
      </Section>
      <ReceiptNumbers />
    </Page>
  );
}

const NAMES = new Intl.DisplayNames(undefined, { type: 'currency', fallback: 'none' });

const nameOf = (code: string): string => [NAMES.of(code), code].filter(Boolean).join(' · ');

function FixedCurrency({ code }: { code: string }): ReactNode {
  return (
    <TextInput
      label={t('web.products.settings.currency')}
      description={t('web.products.settings.currencyFixed')}
      variant="filled"
      readOnly
      rightSection={<IconLock size={18} />}
      value={nameOf(code)}
    />
  );
}

function CurrencySelect({ saved }: { saved: string }): ReactNode {
  const [currency, setCurrency] = useState(saved);
  const currencies = useAll('/currencies');
  const [product] = useAll('/products').data ?? [];
  const priceIn = (code: string): string => {
    const inIt = currencies.data?.find((each) => each.code === code);
    return product && inIt ? formatMoney(product.price, inIt) : '';
  };
  const codes = currencies.data?.map(({ code }) => code) ?? [saved];
  return (
    <div>
      <NativeSelect
        label={t('web.products.settings.currency')}
        description={t('web.products.settings.currencyHint')}
        name="currency"
        error={currencies.error?.message}
        data={codes
          .map((code) => ({ value: code, label: nameOf(code) }))
          .sort((a, b) => a.label.localeCompare(b.label))}
        value={currency}
        onChange={(event) => setCurrency(event.currentTarget.value)}
      />
      {currency !== saved && product && (
        <Alert color="yellow" mt="xs">
          {t('web.products.settings.currencyChange', {
            name: product.name,
            before: priceIn(saved),
            after: priceIn(currency),
          })}
        </Alert>
      )}
    </div>
  );
}
