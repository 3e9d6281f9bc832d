import { Anchor, Button, Group, Stack } from '@mantine/core';
import { IconBarbell, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAll } from '../../api/read';
import { useShop } from '../../money/use-shop';
import { useViewer } from '../../session/viewer';
import { ZoneNote } from '../../time/zone-note';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { t } from '../../words/translate';
import { ClosureNotices } from '../booking/closures';
import { Balance } from '../credits/balance';
import { ShopLink, useNoCreditsHint } from '../shop/shop-link';
import { UnpaidOrders } from '../shop/unpaid-orders';
import { Proposals } from '../trainings/proposal';
import { TrainingCard } from '../trainings/training-card';
import { CanceledBookings } from './canceled-bookings';

const CLOSURE_WEEKS = 4;

export default function HomePage(): ReactNode {
  const { me } = useViewer();
  const trainings = useAll('/trainings', { query: { userUuid: me.uuid, status: 'all' } });
  const noCreditsHint = useNoCreditsHint();
  const shouldBuy = useShop().data?.isOpen && me.balance === 0;
  const coming = trainings.data?.filter(({ endTime }) => Date.parse(endTime) > trainings.dataUpdatedAt);
  const upcoming = coming?.filter(({ status }) => status !== 'canceled');

  return (
    <Page title={t('web.home.greeting', { firstName: me.displayName.split(' ')[0] ?? '' })}>
      <Proposals among={upcoming} />
      <Balance
        userUuid={me.uuid}
        whenEmpty={noCreditsHint}
        link={
          <Anchor component={Link} to="/credits" size="sm">
            {t('web.home.creditHistoryLink')}
          </Anchor>
        }
      >
        <Group gap="xs" flex="none">
          <ShopLink variant={shouldBuy ? 'filled' : 'default'} flex="1 0 auto" />
          <Button
            component={Link}
            to="/book"
            variant={shouldBuy ? 'default' : 'filled'}
            flex="1 0 auto"
            leftSection={<IconPlus size={18} />}
          >
            {t('web.home.bookTraining')}
          </Button>
        </Group>
      </Balance>
      <UnpaidOrders />
      <ClosureNotices weeks={CLOSURE_WEEKS} />
      <CanceledBookings among={coming} />
      <Section title={t('web.home.upcoming.title')}>
        <Loaded
          from={{ ...trainings, data: upcoming }}
          empty={
            <Empty
              icon={IconBarbell}
              title={t('web.home.upcoming.empty')}
              hint={t('web.home.upcoming.emptyHint')}
            />
          }
        >
          {(rows) => (
            <Stack gap="xs">
              {rows.map((training) => (
                <TrainingCard key={training.uuid} training={training} />
              ))}
              <ZoneNote />
            </Stack>
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
