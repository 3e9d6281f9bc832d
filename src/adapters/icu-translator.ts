import { readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Translator } from '../app/translator.js';
import type { Message, MessageKey, MessageValue, MoneyValue } from '../domain/message.js';

const CATALOG = new URL('../../locales/en.json', import.meta.url);

// British English puts no comma before the "and".
const LIST = new Intl.ListFormat('en-GB');

export class IcuTranslator implements Translator {
  // Each sentence is parsed when it is first used, and a command that uses none never reads the file.
  #sentences?: Record<MessageKey, string>;
  readonly #formats = new Map<MessageKey, IntlMessageFormat>();

  text(value: MessageValue): string {
    if (typeof value !== 'object') return String(value);
    if ('key' in value) return this.#sentence(value);
    if ('money' in value) return formatMoney(value);
    if ('parts' in value) return value.parts.map((part) => this.text(part)).join(value.separator);
    return LIST.format(value.map((item) => this.text(item)));
  }

  #sentence({ key, values = {} }: Message): string {
    const texts = Object.entries(values).map(
      ([name, value]) => [name, typeof value === 'object' ? this.text(value) : value] as const,
    );
    return String(this.#format(key).format(Object.fromEntries(texts)));
  }

  #format(key: MessageKey): IntlMessageFormat {
    this.#sentences ??= JSON.parse(readFileSync(CATALOG, 'utf8')) as Record<MessageKey, string>;
    const format =
      this.#formats.get(key) ??
      new IntlMessageFormat(this.#sentences[key], 'en', undefined, { ignoreTag: true });
    this.#formats.set(key, format);
    return format;
  }
}

function formatMoney({ money, currency, decimals }: MoneyValue): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat('en', { style: 'currency', currency, ...digits }).format(Number(money));
}
