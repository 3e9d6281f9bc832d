import { Button, Group, Stack } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { ApiError } from '../api/client';
import { t } from '../words/translate';
import { type CommandOptions, useCommand } from './command';
import { ErrorAlert } from './error-alert';
import { useIsPhone } from './is-phone';

/** What was entered, by each input's `name`. Name an input as the API names the field. */
export class Fields {
  constructor(private readonly data: FormData) {}

  all = (name: string): string[] => this.data.getAll(name).filter((value) => typeof value === 'string');
  text = (name: string): string => this.all(name)[0] ?? '';
  optional = (name: string): string | undefined => this.text(name).trim() || undefined;
  number = (name: string): number => Number(this.text(name));
  checked = (name: string): boolean => this.data.has(name);
}

/** Props for an input that may stay empty. Its label says so, and an error message calls it by the bare label. */
export function optionalLabel(label: string): { label: string; 'data-label': string } {
  return { label: t('web.form.optionalLabel', { label }), 'data-label': label };
}

export interface FormProps<Result> extends CommandOptions<Result> {
  readonly send: (fields: Fields) => Promise<Result>;
  /** The words on the button. */
  readonly submit: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly fullWidth?: boolean;
  /** What the button commits to. It stays in sight wherever the button does. */
  readonly terms?: ReactNode;
  /** Stands beside the button. */
  readonly secondary?: ReactNode;
  /** Stands under the button. A submit button here shows in the fields as `checked(name)`. */
  readonly below?: ReactNode;
  /** Words for this form's reader, by slug, where the server's are meant for programmers. */
  readonly explain?: Record<string, string>;
  readonly children?: ReactNode;
}

export function Form<Result>(props: FormProps<Result>): ReactNode {
  const {
    send,
    submit,
    danger,
    disabled,
    fullWidth,
    terms,
    secondary,
    below,
    explain,
    children,
    ...options
  } = props;
  const form = useRef<HTMLFormElement>(null);
  const [problem, setProblem] = useState<Error | null>(null);
  const phone = useIsPhone();
  const command = useCommand(send, {
    ...options,
    onError: (error) => {
      setProblem(
        error instanceof ApiError
          ? new Error(explain?.[error.slug] ?? focusRefusedInput(error, form.current))
          : error,
      );
      options.onError?.(error);
    },
  });

  return (
    <form
      ref={form}
      // The browser's own bubble is in another style and language than the app, and soon vanishes.
      noValidate
      onChange={() => problem instanceof ValidationError && setProblem(null)}
      onSubmit={(event) => {
        event.preventDefault();
        // React lets the event of a dialog's form bubble to a form that the dialog was opened from.
        event.stopPropagation();
        const { submitter } = event.nativeEvent;
        const invalid = submitter?.hasAttribute('formnovalidate')
          ? null
          : focusInvalidInput(event.currentTarget);
        setProblem(invalid);
        if (!invalid) command.run(new Fields(new FormData(event.currentTarget, submitter)));
      }}
    >
      <Stack>
        {children}
        <Stack className="form-end">
          {terms}
          <ErrorAlert error={problem} />
          <Group justify="end" gap="xs" mt={4}>
            {secondary}
            <Button
              type="submit"
              color={danger ? 'red' : undefined}
              flex={fullWidth || phone ? '1 0 auto' : undefined}
              loading={command.busy}
              disabled={disabled}
            >
              {submit}
            </Button>
          </Group>
        </Stack>
        {below}
      </Stack>
    </form>
  );
}

/** Moves to the input that the server refused, and calls it by its label in the message. */
function focusRefusedInput({ message, details: { field } }: ApiError, form: HTMLFormElement | null): string {
  if (typeof field !== 'string') return message;
  const input = form?.elements.namedItem(field);
  if (!(input instanceof HTMLInputElement || input instanceof HTMLTextAreaElement))
    // The server's sentence starts with the field's name in the API.
    return message.charAt(0).toUpperCase() + message.slice(1);
  input.focus();
  const label = labelOf(input);
  return label && message.startsWith(field) ? label + message.slice(field.length) : message;
}

const labelOf = (input: HTMLInputElement | HTMLTextAreaElement): string | undefined =>
  input.dataset.label ?? input.labels?.[0]?.textContent;

/** A form that was not sent, because an input breaks its own `required`, `min`, `max` or `type`. */
class ValidationError extends Error {}

/** Moves to the first such input, and says what it lacks. */
function focusInvalidInput(form: HTMLFormElement): ValidationError | null {
  const input = form.querySelector<HTMLInputElement>(':is(input, select, textarea):invalid');
  if (!input) return null;
  input.focus();
  return new ValidationError(validationMessage(input));
}

function validationMessage(input: HTMLInputElement): string {
  const { type, validity, min, max } = input;
  const label = input.getAttribute('aria-label') ?? labelOf(input);
  const field = { hasLabel: Boolean(label), label: label ?? '' };
  if (validity.customError) return input.validationMessage;
  if (type === 'checkbox') return t('web.form.invalid.unticked', field);
  if (validity.valueMissing) return t('web.form.invalid.missing', field);
  if (validity.rangeUnderflow && type === 'date') return t('web.form.invalid.dayTooEarly', field);
  if (validity.rangeUnderflow) return t('web.form.invalid.tooLow', { ...field, min });
  if (validity.rangeOverflow) return t('web.form.invalid.tooHigh', { ...field, max });
  if (type === 'number') return t('web.form.invalid.notWholeNumber', field);
  if (type === 'url') return t('web.form.invalid.notUrl', field);
  return t('web.form.invalid.other', field);
}
