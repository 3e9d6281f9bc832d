import { Text } from '@mantine/core';
import { IconWebhook } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { AddButton, RowButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { AddWebhookDialog } from './add-webhook-dialog';

const BREAK_ANYWHERE = { overflowWrap: 'anywhere' } as const;

export default function WebhooksPage(): ReactNode {
  const webhooks = useAll('/webhooks');
  const [adding, setAdding] = useState(false);
  const [deleting, askToDelete] = useState<Schemas['Webhook']>();
  const add = <AddButton onClick={() => setAdding(true)}>{t('web.integrations.webhooks.add')}</AddButton>;
  return (
    <Page
      title={t('web.integrations.webhooks.title')}
      subtitle={t('web.integrations.webhooks.subtitle')}
      actions={add}
    >
      <Loaded from={webhooks}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty
              icon={IconWebhook}
              title={t('web.integrations.webhooks.empty')}
              hint={t('web.integrations.webhooks.emptyHint')}
            />
          ) : (
            <Rows>
              {rows.map((webhook) => (
                <Row
                  key={webhook.uuid}
                  title={<span style={BREAK_ANYWHERE}>{webhook.url}</span>}
                  detail={webhook.events?.join(', ') ?? t('web.integrations.webhooks.allEvents')}
                  end={
                    <RowButton
                      aria-label={t('web.integrations.webhooks.deleteAriaLabel', { url: webhook.url })}
                      onClick={() => askToDelete(webhook)}
                    >
                      {t('web.common.delete')}
                    </RowButton>
                  }
                />
              ))}
            </Rows>
          )
        }
      </Loaded>
      {adding && <AddWebhookDialog onClose={() => setAdding(false)} />}
      {deleting && (
        <FormDialog
          title={t('web.integrations.deleteWebhook.title')}
          submit={t('web.common.delete')}
          done={t('web.integrations.deleteWebhook.done')}
          danger
          send={() => api.DELETE('/webhooks/{uuid}', { params: { path: { uuid: deleting.uuid } } })}
          onClose={() => askToDelete(undefined)}
        >
          <Text style={BREAK_ANYWHERE}>
            {t('web.integrations.deleteWebhook.consequences', { url: deleting.url })}
          </Text>
        </FormDialog>
      )}
    </Page>
  );
}
