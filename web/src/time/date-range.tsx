import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQueryParams } from '../routing/query-params';
import { t } from '../words/translate';
import { type CalendarDate, validDate } from './dates';

interface Props {
  readonly from?: CalendarDate;
  readonly to?: CalendarDate;
}

/** Two dates, kept in the URL. Moving one past the other takes the other along. */
export function DateRange({ from, to }: Props): ReactNode {
  const [, changeParams] = useQueryParams();
  const change = (end: 'from' | 'to', date: CalendarDate | undefined): void => {
    const otherEnd = end === 'from' ? 'to' : 'from';
    // On a slow device, the props can be one change behind the URL.
    const other =
      validDate(new URLSearchParams(location.search).get(otherEnd) ?? '') ?? { from, to }[otherEnd];
    const passed = date && other && (end === 'from' ? date > other : date < other);
    changeParams({ [end]: date, [otherEnd]: passed ? date : other });
  };
  return (
    <>
      <DateInput
        label={t('web.time.dateRange.from')}
        value={from}
        onChange={(date) => change('from', date)}
      />
      <DateInput label={t('web.time.dateRange.to')} value={to} onChange={(date) => change('to', date)} />
    </>
  );
}

interface InputProps {
  readonly label: string;
  readonly value?: CalendarDate;
  readonly onChange: (date: CalendarDate | undefined) => void;
}

export function DateInput({ label, value = '', onChange }: InputProps): ReactNode {
  // On the way to 2031 the field holds the years 2, 20 and 203, which must not be overwritten.
  const [typed, setTyped] = useState<string>();
  return (
    <TextInput
      type="date"
      label={label}
      value={typed ?? value}
      onChange={({ currentTarget: { value: text } }) => {
        setTyped(text);
        if (validDate(text)) onChange(text);
      }}
      onBlur={() => {
        if (typed === '') onChange(undefined);
        setTyped(undefined);
      }}
    />
  );
}
