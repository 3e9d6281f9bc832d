import { Anchor, Group, Text } from '@mantine/core';
import { IconWorld } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useViewer } from '../session/viewer';
import { t } from '../words/translate';
import { useTimes, zoneName } from './times';

/** Says which clock the screen shows, where that is not both the device's and the studio's. */
export function ZoneNote(): ReactNode {
  const { studio } = useViewer();
  const { zone, showsZone } = useTimes();
  if (!showsZone) return null;
  return (
    <Group gap={6} wrap="nowrap" c="dimmed" align="start">
      <IconWorld size={16} style={{ flex: 'none' }} />
      <Text size="xs">
        {zone === studio.timeZone
          ? t('web.time.zoneNote.studioZone', { zone: zoneName(zone) })
          : t('web.time.zoneNote.ownZone', {
              zone: zoneName(zone),
              studioZone: zoneName(studio.timeZone),
            })}{' '}
        <Anchor
          component={Link}
          to="/account"
          inherit
          underline="always"
          aria-label={t('web.time.zoneNote.changeAriaLabel')}
        >
          {t('web.time.zoneNote.change')}
        </Anchor>
      </Text>
    </Group>
  );
}
