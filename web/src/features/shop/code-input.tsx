import { Anchor, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { optionalLabel } from '../../ui/form';
import { t } from '../../words/translate';

interface Props {
  readonly value: string;
  readonly onChange: (code: string) => void;
  readonly error?: string;
}

/** Folded away at first, because an empty input sends people looking for a code. */
export function CodeInput({ value, onChange, error }: Props): ReactNode {
  const [opened, setOpened] = useState(false);
  if (!opened && value === '')
    return (
      <Anchor component="button" type="button" size="sm" ta="left" onClick={() => setOpened(true)}>
        {t('web.shop.buy.addCode')}
      </Anchor>
    );
  return (
    <TextInput
      {...optionalLabel(t('web.shop.buy.code'))}
      name="code"
      autoFocus={opened}
      autoComplete="off"
      autoCapitalize="characters"
      spellCheck={false}
      value={value}
      error={error}
      errorProps={{ role: 'alert' }}
      onChange={(event) => {
        setOpened(true);
        onChange(event.currentTarget.value);
      }}
    />
  );
}
