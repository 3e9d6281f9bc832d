import { Flex, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { useGet } from '../../api/read';
import { useCoverage } from '../../money/pack-terms';
import { useViewer } from '../../session/viewer';
import { useTimes } from '../../time/times';
import { Loaded } from '../../ui/loaded';
import { credits } from '../../words/phrases';
import { t } from '../../words/translate';

interface Props {
  readonly userUuid: string;
  readonly whenEmpty: string;
  readonly link?: ReactNode;
  readonly children?: ReactNode;
}

export function Balance({ userUuid, whenEmpty, link, children }: Props): ReactNode {
  const query = useGet('/users/{uuid}/credits', { path: { uuid: userUuid } });

  return (
    <Loaded from={query}>
      {({ balance, packs }) => (
        <Flex
          className="card"
          p="md"
          gap="md"
          direction={{ base: 'column', xs: 'row' }}
          justify="space-between"
          align={{ xs: 'center' }}
        >
          <div>
            <Group gap="sm" align="baseline">
              <Text fz={24} fw={650} lh={1.3}>
                {credits(balance)}
              </Text>
              {link}
            </Group>
            <Text component="div" c="dimmed" size="sm">
              {balance === 0 && whenEmpty}
              {byCoverage(packs).map((alike, index) => (
                <PackGroup key={index} packs={alike} showsCoverage={packs.some(({ covers }) => covers)} />
              ))}
            </Text>
          </div>
          {children}
        </Flex>
      )}
    </Loaded>
  );
}

type Pack = Schemas['Pack'];

function byCoverage(packs: readonly Pack[]): Pack[][] {
  const keyOf = ({ covers }: Pack): string | undefined => covers?.toSorted().join();
  return [...new Set(packs.map(keyOf))].map((key) => packs.filter((pack) => keyOf(pack) === key));
}

/** Packs that pay for the same. */
function PackGroup({ packs, showsCoverage }: { packs: readonly Pack[]; showsCoverage: boolean }): ReactNode {
  const coverage = useCoverage(packs[0]?.covers);
  const count = packs.reduce((sum, { remaining }) => sum + remaining, 0);
  return (
    <>
      {showsCoverage && (
        <Text inherit c="var(--mantine-color-text)" fw={550} mt={6}>
          {[credits(count), coverage].filter(Boolean).join(' · ')}
        </Text>
      )}
      {packs.every((pack) => !pack.expiresAt) && t('web.credits.noExpiry')}
      <Expiries packs={packs} />
    </>
  );
}

/** One line for each last day. It names the soonest of that day's packs, so it promises no more than they all keep. */
export function Expiries({
  packs,
}: {
  packs: readonly { remaining: number; expiresAt?: string }[];
}): ReactNode {
  const studioTimes = useTimes(useViewer().studio.timeZone);
  const times = useTimes();
  const days = new Map<string, { credits: number; expiresAt: string }>();
  const expiring = packs.flatMap(({ remaining, expiresAt }) => (expiresAt ? { remaining, expiresAt } : []));
  for (const { remaining, expiresAt } of expiring.sort(
    (a, b) => Date.parse(a.expiresAt) - Date.parse(b.expiresAt),
  )) {
    // A pack that is good through the 5th expires at the studio's next midnight, which would read as the 6th.
    const lastDay = studioTimes.date(Date.parse(expiresAt) - 1);
    const day = days.get(lastDay) ?? { credits: 0, expiresAt };
    days.set(lastDay, { ...day, credits: day.credits + remaining });
  }

  return [...days].map(([lastDay, { credits: count, expiresAt }]) => (
    <div key={lastDay}>
      {studioTimes.clockOf(expiresAt) === '00:00'
        ? t('web.credits.validThroughDate', { count, date: lastDay })
        : t('web.credits.validUntilTime', {
            count,
            date: times.date(expiresAt),
            time: times.showsZone ? times.timeWithZone(expiresAt) : times.time(expiresAt),
          })}
    </div>
  ));
}
