import { useEffectEvent, useLayoutEffect } from 'react';
import { closeOnBack } from './history';

/** For whatever covers the page. `Dialog` has it built in. */
export function useCloseOnBack(opened: boolean, onClose: () => void): void {
  const close = useEffectEvent(onClose);
  useLayoutEffect(() => (opened ? closeOnBack(() => close()) : undefined), [opened]);
}
