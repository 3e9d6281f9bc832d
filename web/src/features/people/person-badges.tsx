import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { User } from '../../api/client';
import { t } from '../../words/translate';

export function PersonBadges({ person: { roles, active, erasedAt } }: { person: User }): ReactNode {
  return (
    <>
      {roles.includes('trainer') && <Badge>{t('web.common.trainer')}</Badge>}
      {roles.includes('admin') && <Badge color="gray">{t('web.common.admin')}</Badge>}
      {!active && (
        <Badge color="red">
          {erasedAt ? t('web.people.badge.erased') : t('web.people.badge.deactivated')}
        </Badge>
      )}
    </>
  );
}
