import type { Message } from '../../message.js';

/** The options of an import that answer a question about its file. */
export const SETTLING_OPTIONS = ['sheet', 'column', 'dateOrder', 'encoding', 'repairBalances'] as const;
export type SettlingOption = (typeof SETTLING_OPTIONS)[number];

export interface Remark {
  /** In the file, as an editor or a spreadsheet numbers it. */
  readonly line: number;
  readonly message: Message;
  /** Of the person in a row with a problem. */
  readonly name?: string;
  /** What settles it. Each port says in its own words how to set that. */
  readonly option?: SettlingOption;
}

/** What there is to say about the lines of a file. All are counted, but only the first are kept. */
export class Remarks {
  readonly #listed: Remark[] = [];
  #count = 0;

  constructor(private readonly limit: number) {}

  get count(): number {
    return this.#count;
  }

  get listed(): Remark[] {
    return this.#listed.toSorted((a, b) => a.line - b.line);
  }

  add(line: number, message: Message, more?: Pick<Remark, 'name' | 'option'>): void {
    if (++this.#count <= this.limit) this.#listed.push({ line, message, ...more });
  }

  /** For what concerns the whole file: it is listed however many remarks came before. */
  addAlways(remark: Remark): void {
    this.#count++;
    this.#listed.unshift(remark);
    this.#listed.splice(this.limit);
  }
}
