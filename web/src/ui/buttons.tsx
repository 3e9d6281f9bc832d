import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  readonly onClick: () => void;
  readonly children: string;
}

/** Among a page's actions. */
export function AddButton(props: Props): ReactNode {
  return <Button size="sm" leftSection={<IconPlus size={16} />} {...props} />;
}

/** At the end of a row. Every row has the same words on it, so its `aria-label` also names the row. */
export function RowButton(props: Props & { 'aria-label': string }): ReactNode {
  return <Button variant="default" size="sm" {...props} />;
}
