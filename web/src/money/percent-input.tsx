import { IconPercentage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../words/translate';
import { DecimalInput, type DecimalInputProps } from './decimal-input';
import { formatPercent, PERCENT_DECIMALS } from './format';
import { parsePercent } from './parse';

const write = (percent: number): string =>
  percent.toLocaleString(undefined, { maximumFractionDigits: PERCENT_DECIMALS });

/** Its value is a percentage, such as 8.875. */
export function PercentInput({ min = 0, max = 100, ...input }: DecimalInputProps): ReactNode {
  const read = (typed: string): { value?: number; refusal?: string } => {
    const { value, problem } = parsePercent(typed);
    if (problem === 'too-many-decimals')
      return { refusal: t('web.money.input.tooManyDecimals', { decimals: PERCENT_DECIMALS }) };
    if (problem) return { refusal: t('web.money.input.notAPercentage', { example: write(7.5) }) };
    if (value < min) return { refusal: t('web.money.input.tooLow', { min: formatPercent(min) }) };
    if (value > max) return { refusal: t('web.money.input.tooHigh', { max: formatPercent(max) }) };
    return { value };
  };
  return <DecimalInput rightSection={<IconPercentage size={18} />} {...input} read={read} write={write} />;
}
