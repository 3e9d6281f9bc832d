import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { User } from '../../api/client';
import { optionalLabel } from '../../ui/form';
import { t } from '../../words/translate';

/** Someone else's details, so the browser must not offer the admin's own. */
export function ContactInputs({ person }: { person?: User }): ReactNode {
  return (
    <>
      <TextInput
        label={t('web.common.name')}
        name="displayName"
        autoComplete="off"
        required
        defaultValue={person?.displayName}
        data-autofocus
      />
      <TextInput
        label={t('web.common.email')}
        name="email"
        inputMode="email"
        autoComplete="off"
        autoCapitalize="none"
        required
        defaultValue={person?.email}
      />
      <TextInput
        {...optionalLabel(t('web.common.phone'))}
        name="phone"
        type="tel"
        autoComplete="off"
        defaultValue={person?.phone}
      />
    </>
  );
}
