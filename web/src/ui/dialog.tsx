import { Button, Modal } from '@mantine/core';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { useCloseOnBack } from '../routing/close-on-back';
import { t } from '../words/translate';
import { Form, type FormProps } from './form';
import { useIsHidden } from './keep-alive';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** Tells the dialog underneath that another is open on top of it, and gets the keyboard. */
const SetCovered = createContext<(covered: boolean) => void>(() => undefined);

/** Render it only while it is open, so that it starts afresh each time. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
  const shown = !useIsHidden();
  useCloseOnBack(shown, onClose);
  const [covered, setCovered] = useState(false);
  const coverParent = use(SetCovered);
  useEffect(() => {
    coverParent(true);
    return () => coverParent(false);
  }, [coverParent]);
  // The second half of a double tap on the opener lands outside, and must not close it.
  return (
    <Modal
      opened
      title={title}
      onClose={onClose}
      closeOnClickOutside={false}
      hidden={!shown}
      trapFocus={shown}
      lockScroll={shown}
      closeOnEscape={shown && !covered}
      returnFocus={false}
    >
      <SetCovered value={setCovered}>{children}</SetCovered>
    </Modal>
  );
}

type FormDialogProps<Result> = DialogProps & FormProps<Result> & { readonly dismiss?: string };

/** A dialog that sends a command, and closes once it has worked. */
export function FormDialog<Result>({
  title,
  dismiss = t('web.common.back'),
  onClose,
  ...form
}: FormDialogProps<Result>): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        {...form}
        onDone={(result) => {
          onClose();
          form.onDone?.(result);
        }}
        secondary={
          <Button variant="default" onClick={onClose}>
            {dismiss}
          </Button>
        }
      />
    </Dialog>
  );
}
