import type { Words } from './words.js';

export type MessageKey = keyof Words;

/** A name, a number, a formatted time, or another whole message. */
export type MessageValue = string | number | Message;

/** Something to say to a person, in no language yet. Its sentence is in `locales/en.json`. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: Readonly<Record<string, MessageValue | boolean>>;
}

/** The values that the sentence with this key takes: none, or one object. */
export type ValuesOf<Key extends MessageKey> = Words<MessageValue>[Key] extends undefined
  ? []
  : [values: Words<MessageValue>[Key]];

export function message<Key extends MessageKey>(key: Key, ...[values]: ValuesOf<Key>): Message {
  return { key, values };
}
