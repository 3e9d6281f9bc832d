import type { Words } from './words.js';

export type MessageKey = keyof Words;

/** The key of a sentence that takes no values. */
export type PlainKey = { [Key in MessageKey]: Words[Key] extends undefined ? Key : never }[MessageKey];

/** An amount of money, which the reader's language writes in its own way. */
export interface MoneyValue {
  /** In major units, such as `120.00`. */
  readonly money: `${number}`;
  readonly currency: string;
  readonly decimals: number;
}

/** A name, a number, a formatted time, money, another whole message, or a list of these: "a, b and c". */
export type MessageValue = string | number | MoneyValue | Message | Passage | readonly MessageValue[];

/** Something to say to a person, in no language yet. Its sentence is in `locales/en.json`. */
export interface Message {
  readonly key: MessageKey;
  readonly values?: Readonly<Record<string, MessageValue | boolean>>;
}

/** Whole messages, one after another. */
export interface Passage {
  readonly parts: readonly Message[];
  readonly separator: ' ' | '\n';
}

/** The values that the sentence with this key takes: none, or one object. */
export type ValuesOf<Key extends MessageKey> = Words<MessageValue>[Key] extends undefined
  ? []
  : [values: Words<MessageValue>[Key]];

export function message<Key extends MessageKey>(key: Key, ...[values]: ValuesOf<Key>): Message {
  return { key, values };
}

export const sentences = (...parts: Message[]): Passage => ({ parts, separator: ' ' });

export const lines = (parts: readonly Message[]): Passage => ({ parts, separator: '\n' });
