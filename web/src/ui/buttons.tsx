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

type RowButtonProps = Props & ({ 'aria-label': string; what?: never } | { what: string });

/** At the end of a row. Every row has the same words on it, so its `aria-label` also names the row. */
export function RowButton({ what, ...props }: RowButtonProps): ReactNode {
  return <Button variant="default" size="sm" aria-label={what && `${props.children} ${what}`} {...props} />;
}
