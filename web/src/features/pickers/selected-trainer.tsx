import { Button, NativeSelect } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';

export type Trainer = Schemas['Trainer'];

interface Props {
  /** `chooser` is the control with which an admin changes trainer, where there is a choice. */
  readonly children: (trainer: Trainer, chooser: ReactNode) => ReactNode;
}

/** A trainer's own calendar, or for an admin the one that the URL names. */
export function SelectedTrainer({ children }: Props): ReactNode {
  const { me, isAdmin } = useViewer();
  const [queryParams, setQueryParams] = useQueryParams();
  const trainers = useAll('/trainers');
  const nobody = (
    <Empty icon={IconUsers} title={t('web.calendar.noTrainer')} hint={t('web.calendar.noTrainerHint')}>
      <Button component={Link} to="/people">
        {t('web.calendar.goToPeople')}
      </Button>
    </Empty>
  );
  return (
    <Loaded
      from={{ ...trainers, data: trainers.data?.filter(({ uuid }) => isAdmin || uuid === me.uuid) }}
      empty={nobody}
    >
      {(all) => {
        const find = (wanted?: string): Trainer | undefined => all.find(({ uuid }) => uuid === wanted);
        const trainer = (find(queryParams.trainer) ?? find(me.uuid) ?? all[0]) as Trainer;
        const chooser = (all.length > 1 || trainer.uuid !== me.uuid) && (
          <NativeSelect
            aria-label={t('web.common.trainer')}
            w={{ base: '100%', xs: 240 }}
            data={all.map(({ uuid, displayName }) => ({ value: uuid, label: displayName }))}
            value={trainer.uuid}
            onChange={(event) => setQueryParams({ trainer: event.currentTarget.value }, { push: true })}
          />
        );
        return children(trainer, chooser);
      }}
    </Loaded>
  );
}
