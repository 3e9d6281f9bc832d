import { Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Fields } from '../../ui/form';
import { t } from '../../words/translate';

export interface ClassSize {
  readonly durationMinutes: number;
  readonly capacity: number;
  readonly credits: number;
}

const USUAL: ClassSize = { durationMinutes: 60, capacity: 10, credits: 1 };

const INPUTS = [
  ['durationMinutes', t('web.classes.new.minutesLabel'), 1],
  ['capacity', t('web.classes.seatsLabel'), 1],
  ['credits', t('web.classes.new.creditsLabel'), 0],
] as const;

/** How long a class takes, how many it seats, and what a seat costs. Read them with `enteredSize`. */
export function ClassSizeInputs({ initial = USUAL }: { initial?: ClassSize }): ReactNode {
  return (
    <Group grow align="start" gap="sm">
      {INPUTS.map(([name, label, min]) => (
        <TextInput key={name} type="number" required {...{ name, label, min }} defaultValue={initial[name]} />
      ))}
    </Group>
  );
}

export const enteredSize = ({ number }: Fields): ClassSize => ({
  durationMinutes: number('durationMinutes'),
  capacity: number('capacity'),
  credits: number('credits'),
});
