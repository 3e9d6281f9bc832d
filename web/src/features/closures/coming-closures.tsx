import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import type { Times } from '../../time/times';
import { useCommand } from '../../ui/command';
import { ErrorAlert } from '../../ui/error-alert';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

export function ComingClosures({ times }: { times: Times }): ReactNode {
  return (
    <Loaded from={useAll('/closures')} empty={null}>
      {(closures) => (
        <Section title={t('web.closures.coming')}>
          <Rows>
            {closures.map((closure) => (
              <ClosureRow key={closure.uuid} closure={closure} times={times} />
            ))}
          </Rows>
          <Text size="sm" c="dimmed">
            {t('web.closures.removeHint')}
          </Text>
        </Section>
      )}
    </Loaded>
  );
}

function ClosureRow({ closure, times }: { closure: Schemas['Closure']; times: Times }): ReactNode {
  const { uuid, from, to, reason } = closure;
  const remove = useCommand(() => api.DELETE('/closures/{uuid}', { params: { path: { uuid } } }), {
    done: t('web.closures.removed'),
  });
  const period = times.period(from, to);
  return (
    <Row
      title={period}
      detail={
        <>
          {reason}
          <ErrorAlert error={remove.error} />
        </>
      }
      end={
        <Button
          variant="default"
          size="sm"
          aria-label={t('web.closures.removeAriaLabel', { period })}
          loading={remove.busy}
          onClick={() => remove.run()}
        >
          {t('web.common.remove')}
        </Button>
      }
    />
  );
}
