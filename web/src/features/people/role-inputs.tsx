import { Checkbox, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Role } from '../../api/client';
import type { Fields } from '../../ui/form';
import { t } from '../../words/translate';

export const ROLES: readonly Role[] = ['attendee', 'trainer', 'admin'];

const ROLE_WORDS: Record<Role, { label: string; description: string }> = {
  attendee: { label: t('web.common.attendee'), description: t('web.people.roles.attendeeHint') },
  trainer: { label: t('web.common.trainer'), description: t('web.people.roles.trainerHint') },
  admin: { label: t('web.common.admin'), description: t('web.people.roles.adminHint') },
};

export const enteredRoles = (fields: Fields): Role[] => fields.all('roles') as Role[];

export function RoleInputs({ initial }: { initial: readonly Role[] }): ReactNode {
  return (
    <Stack component="fieldset" gap="sm" m={0} p={0} bd={0}>
      <legend className="legend">{t('web.people.roles.title')}</legend>
      {ROLES.map((role) => (
        <Checkbox
          key={role}
          name="roles"
          value={role}
          {...ROLE_WORDS[role]}
          defaultChecked={initial.includes(role)}
        />
      ))}
    </Stack>
  );
}
