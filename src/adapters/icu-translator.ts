import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Translator } from '../app/translator.js';
import type { Message, MessageKey, MessageValue } from '../domain/message.js';

const CATALOGUE = new URL('../../locales/en.json', import.meta.url);

export class IcuTranslator implements Translator {
  // Each sentence is parsed when it is first said, and a command that says none never reads the file.
  #sentences?: Record<MessageKey, string>;
  readonly #formats = new Map<MessageKey, IntlMessageFormat>();

  text({ key, values = {} }: Message): string {
    const texts = Object.entries(values).map(
      ([name, value]) => [name, typeof value === 'object' ? this.#textOf(value) : value] as const,
    );
    return String(this.#format(key).format(Object.fromEntries(texts)));
  }

  #textOf(value: MessageValue): string {
    if (Array.isArray(value))
      return new Intl.ListFormat('en').format(value.map((item) => this.#textOf(item)));
    return typeof value === 'object' ? this.text(value) : String(value);
  }

  #format(key: MessageKey): IntlMessageFormat {
    this.#sentences ??= JSON.parse(readFileSync(CATALOGUE, 'utf8')) as Record<MessageKey, string>;
    const format =
      this.#formats.get(key) ??
      new IntlMessageFormat(this.#sentences[key], 'en', undefined, { ignoreTag: true });
    this.#formats.set(key, format);
    return format;
  }
}
