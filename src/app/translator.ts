import type { MessageValue } from '../domain/message.js';

export abstract class Translator {
  /** Plain text: whoever puts it into a page, a header or a spreadsheet has to escape it. */
  abstract text(value: MessageValue): string;
}
