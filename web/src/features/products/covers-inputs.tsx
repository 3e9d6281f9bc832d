import { Checkbox, NativeSelect, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type QueryResult, useAll } from '../../api/read';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';

const CHOICES = [
  { value: 'everything', label: t('web.products.covers.everything') },
  { value: 'classes', label: t('web.products.covers.classes') },
  { value: 'trainings', label: t('web.products.covers.trainings') },
  { value: 'chosen', label: t('web.products.covers.chosen') },
];

function choiceFor(covers: readonly string[] | undefined): string {
  if (!covers) return 'everything';
  return ['classes', 'trainings'].find((kind) => covers.join() === kind) ?? 'chosen';
}

export function enteredCovers({ text, all }: Fields): string[] | null {
  const choice = text('coversChoice');
  if (choice === 'everything') return null;
  return choice === 'chosen' ? all('covers') : [choice];
}

export function CoversInputs({ initial }: { initial?: readonly string[] }): ReactNode {
  const [choice, setChoice] = useState(choiceFor(initial));
  return (
    <>
      <NativeSelect
        label={t('web.products.covers.label')}
        name="coversChoice"
        data={CHOICES}
        value={choice}
        onChange={(event) => setChoice(event.currentTarget.value)}
      />
      {choice === 'chosen' && <ChosenTypes initial={initial ?? []} />}
    </>
  );
}

interface Type {
  readonly uuid: string;
  readonly name: string;
  readonly active: boolean;
}

function ChosenTypes({ initial }: { initial: readonly string[] }): ReactNode {
  const [chosen, setChosen] = useState(initial);
  const box = (value: string, label: string, indent = 0): ReactNode => (
    <Checkbox
      key={value}
      ref={(input) => input?.setCustomValidity(chosen.length > 0 ? '' : t('web.products.covers.noneChosen'))}
      label={label}
      ml={indent}
      checked={chosen.includes(value)}
      onChange={({ currentTarget: { checked } }) =>
        setChosen(checked ? [...chosen, value] : chosen.filter((other) => other !== value))
      }
    />
  );
  const boxesOf = (kind: string, types: QueryResult<readonly Type[]>): ReactNode =>
    !chosen.includes(kind) && (
      <Loaded from={types}>
        {(all) =>
          all
            .filter(({ uuid, active }) => active || initial.includes(uuid))
            .map(({ uuid, name }) => box(uuid, name, 28))
        }
      </Loaded>
    );
  return (
    <Stack gap="xs" role="group" aria-label={t('web.products.covers.chosen')}>
      {box('classes', t('web.products.covers.classes'))}
      {boxesOf('classes', useAll('/class-types'))}
      {box('trainings', t('web.products.covers.trainings'))}
      {boxesOf('trainings', useAll('/training-types'))}
      {/* Not the boxes themselves, so that saving before the types have loaded loses none of them. */}
      {chosen.map((value) => (
        <input key={value} type="hidden" name="covers" value={value} />
      ))}
    </Stack>
  );
}
