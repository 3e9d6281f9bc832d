import { Button, Code, Group, Text } from '@mantine/core';
import { IconMailCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, type Schemas } from '../../api/client';
import { useCommand } from '../../api/command';
import { usePages } from '../../api/read';
import { useViewer } from '../../shell/viewer';
import { useTimes } from '../../time/times';
import { Empty } from '../../ui/empty';
import { Form } from '../../ui/form';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Problem } from '../../ui/problem';
import { Card, Row, Rows } from '../../ui/rows';
import { capitalized } from '../../ui/words';
import { useSignInOptions } from '../sign-in/auth-layout';

export default function MessagesPage(): ReactNode {
  const failures = usePages('/failed-deliveries');
  const none = (
    <Empty
      icon={IconMailCheck}
      title="Nothing has failed"
      hint="A mail or a webhook call is listed here once it has been tried for a day."
    />
  );
  return (
    <Page title="Messages">
      <TestMail />
      <Section title="Failed deliveries">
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
    <Section title="Mail">
      <Card>
        {sendsMail ? (
          <Form submit="Send a test mail" done="The mail server took it." send={() => api.POST('/test-mail')}>
            <Text>A mail server is set up. A test mail goes to {email}.</Text>
          </Form>
        ) : (
          <Text>
            No mail is sent. For confirmations and reminders, set <Code>SPOTTER_SMTP_URL</Code> and{' '}
            <Code>SPOTTER_MAIL_FROM</Code>, and start Spotter again.
          </Text>
        )}
      </Card>
    </Section>
  );
}

function Failure({ delivery }: { delivery: Schemas['FailedDelivery'] }): ReactNode {
  const { uuid, channel, recipient, topic, createdAt, problem } = delivery;
  const params = { path: { uuid } };
  const retry = useCommand(() => api.POST('/failed-deliveries/{uuid}/retry', { params }), {
    done: 'It is on its way again.',
  });
  const dismiss = useCommand(() => api.DELETE('/failed-deliveries/{uuid}', { params }));
  const times = useTimes();
  return (
    <Row
      title={channel === 'mail' ? `Mail to ${recipient}` : 'Webhook call'}
      detail={
        <>
          {[capitalized(topic.replace(/[.-]/g, ' ')), times.dayAndTime(createdAt), problem].join(' · ')}
          <Problem error={retry.error ?? dismiss.error} />
          <Group gap="xs" mt="xs">
            <Button variant="default" size="sm" loading={retry.busy} onClick={() => retry.run()}>
              Send again
            </Button>
            <Button variant="default" size="sm" loading={dismiss.busy} onClick={() => dismiss.run()}>
              Dismiss
            </Button>
          </Group>
        </>
      }
    />
  );
}
