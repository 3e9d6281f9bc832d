import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useViewer } from '../../session/viewer';
import { CopyLink } from '../../ui/copy-link';
import { Page, Section } from '../../ui/page';
import { Card, Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

export default function WelcomePage(): ReactNode {
  const { studio, isTrainer } = useViewer();
  return (
    <Page
      title={t('web.studio.welcome.title', { studio: studio.name })}
      subtitle={isTrainer ? t('web.studio.welcome.subtitleForTrainer') : t('web.studio.welcome.subtitle')}
      width={600}
    >
      <Card gap="xs">
        <CopyLink label={t('web.studio.linkToShare')} value={location.origin} />
        {LOOPBACK_HOSTS.includes(location.hostname) && (
          <Text size="sm" c="dimmed">
            {t('web.studio.welcome.localOnly')}
          </Text>
        )}
      </Card>
      <Section title={t('web.studio.welcome.nextSteps')}>
        <Rows>
          <Row
            to="/people"
            title={t('web.studio.welcome.people')}
            detail={t('web.studio.welcome.peopleHint')}
          />
          <Row
            to="/calendar"
            title={t('web.studio.welcome.calendar')}
            detail={t('web.studio.welcome.calendarHint')}
          />
          <Row
            to="/training-types"
            title={t('web.studio.welcome.types')}
            detail={t('web.studio.welcome.typesHint')}
          />
          <Row
            to="/products"
            title={t('web.studio.welcome.selling')}
            detail={t('web.studio.welcome.sellingHint')}
          />
          <Row
            to="/settings"
            title={t('web.studio.welcome.settings')}
            detail={t('web.studio.welcome.settingsHint')}
          />
        </Rows>
      </Section>
    </Page>
  );
}
