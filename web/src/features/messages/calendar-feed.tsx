import { Anchor, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, bodyOf } from '../../api/client';
import { CopyLink } from '../../ui/copy-link';
import { Form } from '../../ui/form';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { rich, t } from '../../words/translate';

export function CalendarFeed(): ReactNode {
  const [url, setUrl] = useState<string>();
  return (
    <Section title={t('web.messages.calendarFeed.title')}>
      <Card>
        {url ? (
          <>
            <Text>
              {rich('web.messages.calendarFeed.howToSubscribe', {
                link: (text) => (
                  <Anchor href={url.replace(/^https?/, 'webcal')} underline="always">
                    {text}
                  </Anchor>
                ),
              })}
            </Text>
            <CopyLink label={t('web.messages.calendarFeed.url')} value={url} />
          </>
        ) : (
          <Form
            submit={t('web.messages.calendarFeed.submit')}
            send={() => bodyOf(api.POST('/users/current/calendar-feed'))}
            onDone={(feed) => setUrl(feed.url)}
          >
            <Text>{t('web.messages.calendarFeed.intro')}</Text>
          </Form>
        )}
      </Card>
    </Section>
  );
}
