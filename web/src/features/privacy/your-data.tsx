import { Button, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useViewer } from '../../session/viewer';
import { Section } from '../../ui/page';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';

export function DownloadData({ userUuid, children }: { userUuid: string; children: ReactNode }): ReactNode {
  return (
    <Button
      component="a"
      href={`/api/users/${userUuid}/data`}
      download
      variant="default"
      size="sm"
      px="sm"
      leftSection={<IconDownload size={16} />}
    >
      {children}
    </Button>
  );
}

export function YourData(): ReactNode {
  const { me } = useViewer();
  return (
    <Section title={t('web.privacy.yourData.title')}>
      <Card gap="sm" align="start">
        <Text size="sm">{t('web.privacy.yourData.intro')}</Text>
        <DownloadData userUuid={me.uuid}>{t('web.privacy.yourData.download')}</DownloadData>
      </Card>
    </Section>
  );
}
