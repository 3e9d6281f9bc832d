import { Alert, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../words/translate';

interface Props {
  readonly done: readonly string[];
  readonly failed: readonly string[];
}

/** How far it got, once a step has been refused. */
export function Progress({ done, failed }: Props): ReactNode {
  return (
    <>
      <Lines color="green" title={t('web.cover.progress.done')} lines={done} />
      <Lines color="red" title={t('web.cover.progress.failed')} lines={failed} />
    </>
  );
}

function Lines({
  color,
  title,
  lines,
}: {
  color: string;
  title: string;
  lines: readonly string[];
}): ReactNode {
  if (lines.length === 0) return null;
  return (
    // She has just pressed the button at the other end of a long dialog.
    <Alert color={color} title={title} p="sm" ref={color === 'red' ? reveal : undefined}>
      <List size="sm" listStyleType="none" p={0} spacing={4}>
        {lines.map((line) => (
          <List.Item key={line}>{line}</List.Item>
        ))}
      </List>
    </Alert>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}
