import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';

export interface DecimalInputProps extends Omit<
  TextInputProps,
  'value' | 'defaultValue' | 'onChange' | 'min' | 'max'
> {
  /** A form gets the number under this name, as the API takes it, or '' for an empty input. */
  readonly name?: string;
  /** Give the input another `key` to start it again from another value. */
  readonly defaultValue?: number;
  /** With nothing, while the input is empty or refused. */
  readonly onChange?: (value: number | undefined) => void;
  readonly min?: number;
  readonly max?: number;
  readonly 'data-label'?: string;
}

interface Notation {
  readonly read: (typed: string) => { value?: number; refusal?: string };
  readonly write: (value: number) => string;
}

/** A text input, because a browser's number input reads "1.200" by rules of its own and rounds through floats. */
export function DecimalInput(props: Omit<DecimalInputProps, 'min' | 'max'> & Notation): ReactNode {
  const { name, defaultValue, onChange, read, write, error, ...input } = props;
  const [typed, setTyped] = useState(defaultValue === undefined ? '' : write(defaultValue));
  const [typing, setTyping] = useState(false);
  const readFilled: Notation['read'] = (text) => (text.trim() === '' ? {} : read(text));
  const { value, refusal } = readFilled(typed);
  const element = useRef<HTMLInputElement>(null);
  useEffect(() => element.current?.setCustomValidity(refusal ?? ''), [refusal]);

  return (
    <>
      <TextInput
        {...input}
        ref={element}
        inputMode="decimal"
        autoComplete="off"
        value={typed}
        error={(!typing && refusal) || error}
        onChange={({ currentTarget }) => {
          setTyping(true);
          setTyped(currentTarget.value);
          onChange?.(readFilled(currentTarget.value).value);
        }}
        onBlur={(event) => {
          setTyping(false);
          // Shows how it was read, before it is sent.
          if (value !== undefined) setTyped(write(value));
          input.onBlur?.(event);
        }}
      />
      <input
        type="hidden"
        name={name}
        value={value ?? ''}
        disabled={input.disabled}
        data-label={input['data-label'] ?? (typeof input.label === 'string' ? input.label : undefined)}
      />
    </>
  );
}
