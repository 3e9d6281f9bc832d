import { Button, Code, Group, Text } from '@mantine/core';
import { IconMailCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, type Schemas } from '../../api/client';
import { usePages } from '../../api/read';
import { useSignInOptions } from '../../session/sign-in-options';
import { useViewer } from '../../session/viewer';
import { useTimes } from '../../time/times';
import { useCommand } from '../../ui/command';
import { Empty } from '../../ui/empty';
import { ErrorAlert } from '../../ui/error-alert';
import { Form } from '../../ui/form';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Card, Row, Rows } from '../../ui/rows';
import { rich, t } from '../../words/translate';
import { topicLabel } from './topics';

export default function MessagesPage(): ReactNode {
  const failures = usePages('/failed-deliveries');
  const none = (
    <Empty
      icon={IconMailCheck}
      title={t('web.messages.failed.empty')}
      hint={t('web.messages.failed.emptyHint')}
    />
  );
  return (
    <Page title={t('web.messages.title')}>
      <TestMail />
      <Section title={t('web.messages.failed.title')}>
        <Loaded from={failures} empty={none}>
          {(deliveries) => (
            <Rows>
              {deliveries.map((delivery) => (
                <Failure key={delivery.uuid} delivery={delivery} />
              ))}
            </Rows>
          )}
        </Loaded>
        <ShowMore of={failures} />
      </Section>
    </Page>
  );
}

function TestMail(): ReactNode {
  const { email } = useViewer().me;
  const { sendsMail } = useSignInOptions();
  return (
    <Section title={t('web.messages.testMail.title')}>
      <Card>
        {sendsMail ? (
          <Form
            submit={t('web.messages.testMail.submit')}
            done={t('web.messages.testMail.done')}
            send={() => api.POST('/test-mail')}
          >
            <Text>{t('web.messages.testMail.intro', { email })}</Text>
          </Form>
        ) : (
          <Text>{rich('web.messages.testMail.notSetUp', { code: (text) => <Code>{text}</Code> })}</Text>
        )}
      </Card>
    </Section>
  );
}

function Failure({ delivery }: { delivery: Schemas['FailedDelivery'] }): ReactNode {
  const { uuid, channel, recipient, topic, createdAt, problem } = delivery;
  const params = { path: { uuid } };
  const retry = useCommand(() => api.POST('/failed-deliveries/{uuid}/retry', { params }), {
    done: t('web.messages.failed.retried'),
  });
  const dismiss = useCommand(() => api.DELETE('/failed-deliveries/{uuid}', { params }));
  const times = useTimes();
  const mailTitle = recipient
    ? t('web.messages.failed.mailTo', { name: recipient })
    : t('web.messages.failed.mailToUnknown');
  return (
    <Row
      title={channel === 'mail' ? mailTitle : t('web.messages.failed.webhookCall')}
      detail={
        <>
          {[topicLabel(topic), times.dayAndTime(createdAt), problem].join(' · ')}
          <ErrorAlert error={retry.error ?? dismiss.error} />
          <Group gap="xs" mt="xs">
            <Button variant="default" size="sm" loading={retry.busy} onClick={() => retry.run()}>
              {t('web.messages.failed.retry')}
            </Button>
            <Button variant="default" size="sm" loading={dismiss.busy} onClick={() => dismiss.run()}>
              {t('web.messages.failed.dismiss')}
            </Button>
          </Group>
        </>
      }
    />
  );
}
