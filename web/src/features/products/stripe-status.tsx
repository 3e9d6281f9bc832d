import { Alert, Badge, Code, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { useGet } from '../../api/read';
import { CopyLink } from '../../ui/copy-link';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { rich, t } from '../../words/translate';

type Status = Schemas['StripeStatus'];

const code = (words: ReactNode[]): ReactNode => <Code>{words}</Code>;

export function StripeStatus(): ReactNode {
  return (
    <Section title={t('web.products.stripe.title')}>
      <Loaded from={useGet('/stripe')}>
        {(status) => {
          const { color, badge, explanation } = describe(status);
          return (
            <Card gap="sm">
              <Group>
                <Badge color={color} size="lg">
                  {badge}
                </Badge>
              </Group>
              {status.problem && <Alert color="red">{status.problem}</Alert>}
              <Text size="sm">{explanation}</Text>
              {status.configured && status.mode !== 'pretend' && (
                <>
                  <CopyLink label={t('web.products.stripe.webhookUrl')} value={status.webhookUrl} />
                  <Text size="sm" c="dimmed">
                    {status.takesWebhooks
                      ? t('web.products.stripe.webhookOn')
                      : rich('web.products.stripe.webhookOff', { code })}
                  </Text>
                </>
              )}
            </Card>
          );
        }}
      </Loaded>
    </Section>
  );
}

function describe({ configured, connected, mode }: Status): {
  color: string;
  badge: string;
  explanation: ReactNode;
} {
  if (!configured) {
    const explanation = rich('web.products.stripe.offHint', { code });
    return { color: 'gray', badge: t('web.products.stripe.off'), explanation };
  }
  if (!connected) {
    const explanation = rich('web.products.stripe.brokenHint', { code });
    return { color: 'red', badge: t('web.products.stripe.broken'), explanation };
  }
  if (mode === 'pretend') {
    const explanation = t('web.products.stripe.pretendHint');
    return { color: 'yellow', badge: t('web.products.stripe.pretend'), explanation };
  }
  if (mode === 'test') {
    const explanation = rich('web.products.stripe.testHint', { code });
    return { color: 'yellow', badge: t('web.products.stripe.test'), explanation };
  }
  return {
    color: 'green',
    badge: t('web.products.stripe.live'),
    explanation: t('web.products.stripe.liveHint'),
  };
}
