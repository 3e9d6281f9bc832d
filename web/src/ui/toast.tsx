import { Notification } from '@mantine/core';
import { IconCheck, IconExclamationMark, IconInfoSmall } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { InterruptedError } from '../api/client';
import { t } from '../words/translate';

const SHOWN_MS = 6000;

const KINDS = {
  done: { color: 'green', icon: <IconCheck size={18} />, shownMs: SHOWN_MS },
  failed: { color: 'red', icon: <IconExclamationMark size={18} />, shownMs: 2 * SHOWN_MS },
  interrupted: { color: 'gray', icon: <IconInfoSmall size={28} />, shownMs: 2 * SHOWN_MS },
};

interface Toast {
  readonly message: string;
  readonly kind: keyof typeof KINDS;
}

let show: ((toast: Toast) => void) | undefined;

export const toast = (message: string): void => show?.({ message, kind: 'done' });
export const toastError = (error: Error): void =>
  show?.({ message: error.message, kind: error instanceof InterruptedError ? 'interrupted' : 'failed' });

export function Toasts(): ReactNode {
  const [shown, setShown] = useState<Toast>();
  useEffect(() => {
    show = setShown;
    if (!shown) return;
    const timer = setTimeout(() => setShown(undefined), KINDS[shown.kind].shownMs);
    return () => clearTimeout(timer);
  }, [shown]);

  // A screen reader announces changes only within a region that was there before.
  return (
    <div role="status" className="toasts">
      {shown && (
        <Notification
          role="none"
          withBorder
          color={KINDS[shown.kind].color}
          icon={KINDS[shown.kind].icon}
          title={shown.message}
          styles={{ title: { whiteSpace: 'normal' } }}
          closeButtonProps={{ 'aria-label': t('web.common.dismiss') }}
          onClose={() => setShown(undefined)}
        />
      )}
    </div>
  );
}
