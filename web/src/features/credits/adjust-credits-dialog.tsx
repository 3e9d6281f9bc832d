import { SegmentedControl, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type User } from '../../api/client';
import { useIdempotencyKey } from '../../ui/command';
import { FormDialog } from '../../ui/dialog';
import { type Fields, optionalLabel } from '../../ui/form';
import { t } from '../../words/translate';

export function AdjustCreditsDialog({ person, onClose }: { person: User; onClose: () => void }): ReactNode {
  const [direction, setDirection] = useState('add');
  const adding = direction === 'add';
  const keyFor = useIdempotencyKey();
  const send = ({ number, optional }: Fields): Promise<unknown> => {
    const body = {
      amount: number('amount') * (adding ? 1 : -1),
      expiresOn: optional('expiresOn'),
      note: optional('note'),
    };
    return api.POST('/users/{uuid}/credits', {
      params: { path: { uuid: person.uuid }, header: keyFor(body) },
      body,
    });
  };
  return (
    <FormDialog
      title={t('web.credits.adjust.title', { name: person.displayName })}
      submit={adding ? t('web.credits.addCredits') : t('web.credits.adjust.submitRemove')}
      done={adding ? t('web.credits.adjust.added') : t('web.credits.adjust.removed')}
      danger={!adding}
      repeatable
      send={send}
      onClose={onClose}
    >
      <SegmentedControl
        aria-label={t('web.credits.adjust.directionLabel')}
        data={[
          { value: 'add', label: t('web.credits.adjust.directionAdd') },
          { value: 'remove', label: t('web.credits.adjust.directionRemove') },
        ]}
        value={direction}
        onChange={setDirection}
      />
      <TextInput
        type="number"
        label={t('web.credits.adjust.amountLabel')}
        name="amount"
        min={1}
        required
        data-autofocus
      />
      {adding && (
        <TextInput
          type="date"
          {...optionalLabel(t('web.credits.adjust.expiryLabel'))}
          name="expiresOn"
          description={t('web.credits.adjust.expiryHint')}
        />
      )}
      <TextInput
        {...optionalLabel(t('web.credits.adjust.noteLabel'))}
        name="note"
        description={t('web.credits.adjust.noteHint')}
      />
    </FormDialog>
  );
}
