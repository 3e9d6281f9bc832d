import { Badge, Checkbox, Group, Text, TextInput } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useTimes } from '../../time/times';
import { AddButton, RowButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Empty } from '../../ui/empty';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { SecretDialog } from './secret-dialog';

export default function ApiKeysPage(): ReactNode {
  const keys = useAll('/api-keys');
  const times = useTimes();
  const [adding, setAdding] = useState(false);
  const [revoking, revoke] = useState<Schemas['ApiKey']>();
  const add = <AddButton onClick={() => setAdding(true)}>{t('web.integrations.apiKeys.add')}</AddButton>;
  return (
    <Page
      title={t('web.integrations.apiKeys.title')}
      subtitle={t('web.integrations.apiKeys.subtitle')}
      actions={add}
    >
      <Loaded from={keys}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty
              icon={IconKey}
              title={t('web.integrations.apiKeys.empty')}
              hint={t('web.integrations.apiKeys.emptyHint')}
            />
          ) : (
            <Rows>
              {rows.map((key) => (
                <Row
                  key={key.uuid}
                  title={
                    <Group gap="0 8px">
                      {key.name}
                      {key.readOnly && <Badge color="gray">{t('web.integrations.apiKeys.readOnly')}</Badge>}
                    </Group>
                  }
                  detail={t('web.integrations.apiKeys.addedOn', { date: times.date(key.createdAt) })}
                  end={
                    <RowButton
                      aria-label={t('web.integrations.apiKeys.revokeAriaLabel', { name: key.name })}
                      onClick={() => revoke(key)}
                    >
                      {t('web.integrations.apiKeys.revoke')}
                    </RowButton>
                  }
                />
              ))}
            </Rows>
          )
        }
      </Loaded>
      {adding && <AddKeyDialog onClose={() => setAdding(false)} />}
      {revoking && (
        <FormDialog
          title={t('web.integrations.revokeKey.title', { name: revoking.name })}
          submit={t('web.integrations.apiKeys.revoke')}
          done={t('web.integrations.revokeKey.done')}
          danger
          send={() => api.DELETE('/api-keys/{uuid}', { params: { path: { uuid: revoking.uuid } } })}
          onClose={() => revoke(undefined)}
        >
          <Text>{t('web.integrations.revokeKey.consequences')}</Text>
        </FormDialog>
      )}
    </Page>
  );
}

function AddKeyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const send = async ({ text, checked }: Fields): Promise<string> =>
    (await bodyOf(api.POST('/api-keys', { body: { name: text('name'), readOnly: checked('readOnly') } })))
      .token;
  return (
    <SecretDialog
      title={t('web.integrations.addKey.title')}
      submit={t('web.common.add')}
      label={t('web.integrations.addKey.secret')}
      advice={t('web.integrations.addKey.secretAdvice')}
      send={send}
      onClose={onClose}
    >
      <TextInput
        label={t('web.common.name')}
        description={t('web.integrations.addKey.nameHint')}
        name="name"
        required
        data-autofocus
      />
      <Checkbox
        label={t('web.integrations.apiKeys.readOnly')}
        description={t('web.integrations.addKey.readOnlyHint')}
        name="readOnly"
      />
    </SecretDialog>
  );
}
