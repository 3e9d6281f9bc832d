import { Button, type ButtonProps } from '@mantine/core';
import { type ComponentProps, lazy, type ReactNode, Suspense, useState } from 'react';
import { useShop } from '../../money/use-shop';
import type { SellDialog as Dialog } from './sell-dialog';

// A member's booking dialogs import this button too, and must not load the desk's code.
const SellDialog = lazy(async () => ({ default: (await import('./sell-dialog')).SellDialog }));

type Props = Omit<ComponentProps<typeof Dialog>, 'onClose'> &
  Pick<ButtonProps, 'variant'> & { readonly children: string };

/** Nothing, for someone who may not sell. */
export function SellButton({ variant, children, ...sale }: Props): ReactNode {
  const [selling, setSelling] = useState(false);
  if (!useShop().data?.maySell) return null;
  return (
    <>
      <Button size="sm" variant={variant} onClick={() => setSelling(true)}>
        {children}
      </Button>
      <Suspense>{selling && <SellDialog {...sale} onClose={() => setSelling(false)} />}</Suspense>
    </>
  );
}
