import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate';
import { DecimalInput, type DecimalInputProps } from './decimal-input';
import { type Currency, currencySign, formatMoney, formatPlain } from './format';
import { parseMoney } from './parse';

/** Every number that goes in or comes out is in minor units. */
export function MoneyInput(props: DecimalInputProps & { readonly currency: Currency }): ReactNode {
  const { currency, min = 0, max = Infinity, ...input } = props;
  const { decimals } = currency;
  const write = (amount: number): string => formatPlain(amount, decimals);
  const read = (typed: string): { value?: number; refusal?: string } => {
    const { value, problem } = parseMoney(typed, currency);
    const example = write(1200 * 10 ** decimals);
    if (problem === 'not-a-number') return { refusal: t('web.money.input.notAnAmount', { example }) };
    if (problem === 'ambiguous') return { refusal: t('web.money.input.ambiguous', { typed, example }) };
    if (problem) return { refusal: t('web.money.input.tooManyDecimals', { decimals }) };
    if (value < min) return { refusal: t('web.money.input.tooLow', { min: formatMoney(min, currency) }) };
    if (value > max) return { refusal: t('web.money.input.tooHigh', { max: formatMoney(max, currency) }) };
    return { value };
  };

  const { text, leads } = currencySign(currency);
  const sign = <Text c="dimmed">{text}</Text>;
  const width = text.length > 1 ? 54 : undefined;
  const section = leads
    ? { leftSection: sign, leftSectionWidth: width }
    : { rightSection: sign, rightSectionWidth: width };
  return <DecimalInput {...section} {...input} read={read} write={write} />;
}
