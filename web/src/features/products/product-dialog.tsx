import { SimpleGrid, Switch, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { type Currency, formatPercent } from '../../money/format';
import { MoneyInput } from '../../money/money-input';
import { PercentInput } from '../../money/percent-input';
import type { Product } from '../../money/use-shop';
import { useViewer } from '../../session/viewer';
import { FormDialog } from '../../ui/dialog';
import { type Fields, optionalLabel } from '../../ui/form';
import { t } from '../../words/translate';
import { CoversInputs, enteredCovers } from './covers-inputs';

interface Props {
  readonly product?: Product;
  readonly currency: Currency;
  readonly onClose: () => void;
}

export function ProductDialog({ product, currency, onClose }: Props): ReactNode {
  const { studio } = useViewer();
  const send = (fields: Fields): Promise<unknown> => {
    const { text, optional, number, checked } = fields;
    const body = {
      name: text('name'),
      price: number('price'),
      credits: number('credits'),
      validDays: optional('validDays') ? number('validDays') : null,
      covers: enteredCovers(fields),
      oncePerPerson: checked('oncePerPerson'),
      public: checked('public'),
      taxRate: optional('taxRate') ? number('taxRate') : null,
      description: optional('description') ?? null,
    };
    return product
      ? api.PATCH('/products/{uuid}', {
          params: { path: { uuid: product.uuid } },
          body: { ...body, active: checked('active') },
        })
      : api.POST('/products', { body: { ...body, kind: 'pack' } });
  };
  return (
    <FormDialog
      title={product ? t('web.products.editTitle') : t('web.products.add')}
      submit={t('web.common.save')}
      done={t('web.products.saved')}
      send={send}
      onClose={onClose}
    >
      {product && (
        <>
          <Text size="sm" c="dimmed">
            {t('web.products.onlyNewOrders')}
          </Text>
          <Switch
            label={t('web.products.onSale')}
            description={t('web.products.onSaleHint')}
            name="active"
            defaultChecked={product.active}
          />
        </>
      )}
      <TextInput
        label={t('web.common.name')}
        placeholder={t('web.products.nameExample')}
        name="name"
        required
        defaultValue={product?.name}
        data-autofocus
      />
      <SimpleGrid cols={2} spacing="sm">
        <MoneyInput
          label={t('web.products.price')}
          description={t('web.products.priceHint', { pricesIncludeTax: studio.pricesIncludeTax })}
          name="price"
          currency={currency}
          required
          defaultValue={product?.price}
        />
        <TextInput
          type="number"
          label={t('web.products.credits')}
          description={t('web.products.creditsHint')}
          name="credits"
          min={1}
          required
          defaultValue={product?.credits}
        />
      </SimpleGrid>
      <TextInput
        type="number"
        {...optionalLabel(t('web.products.validDays'))}
        description={t('web.products.validDaysHint')}
        name="validDays"
        min={1}
        defaultValue={product?.validDays}
      />
      <CoversInputs initial={product?.covers} />
      <Switch
        label={t('web.products.oncePerPerson')}
        description={t('web.products.oncePerPersonHint')}
        name="oncePerPerson"
        defaultChecked={product?.oncePerPerson}
      />
      <Switch
        label={t('web.products.public')}
        description={t('web.products.publicHint')}
        name="public"
        defaultChecked={product?.public ?? true}
      />
      <PercentInput
        {...optionalLabel(t('web.products.taxRate'))}
        description={t('web.products.taxRateHint', { rate: formatPercent(studio.taxRate) })}
        name="taxRate"
        defaultValue={product?.taxRate}
      />
      <Textarea
        {...optionalLabel(t('web.products.description'))}
        description={t('web.products.descriptionHint')}
        name="description"
        rows={2}
        defaultValue={product?.description}
      />
    </FormDialog>
  );
}
