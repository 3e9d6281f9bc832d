import { StringDecoder } from 'node:string_decoder';
import { promisify } from 'node:util';
import { Parser } from 'htmlparser2';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { yieldToEventLoop } from '../../app/back-office/import-export/yield-to-event-loop.js';
import { listTooLarge } from '../../domain/back-office/member-list/member-list.js';
import { message } from '../../domain/message.js';
import { Unreadable } from './grid.js';

const MAX_UNPACKED_MEGABYTES = 200;
const MAX_PARTS = 10_000;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace's prefix. `text` is what stands directly before the closing tag. */
export interface XmlListener {
  readonly open?: (name: string, attributes: Attributes) => void;
  readonly close?: (name: string, text: string) => void;
}

/** The XML files inside an `.xlsx`. They are streamed, so none is ever in memory as a whole. */
export class WorkbookParts {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  /** The sizes are those that the archive declares. yauzl stops a part that turns out to be larger. */
  static async of(bytes: Buffer): Promise<WorkbookParts> {
    const zip = await promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(bytes, {});
    if (zip.entryCount > MAX_PARTS) throw listTooLarge('error.list.tooManyParts', { maximum: MAX_PARTS });
    const entries = new Map<string, Entry>();
    let unpacked = 0;
    await new Promise((resolve, reject) => {
      zip.on('end', resolve).on('error', reject);
      zip.on('entry', (entry: Entry) => {
        entries.set(entry.fileName, entry);
        unpacked += entry.uncompressedSize;
      });
    });
    if (unpacked > MAX_UNPACKED_MEGABYTES * 1024 * 1024) {
      throw listTooLarge('error.list.tooLargeUnpacked', { megabytes: MAX_UNPACKED_MEGABYTES });
    }
    return new WorkbookParts(zip, entries);
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  async read(path: string | undefined, listener: XmlListener): Promise<void> {
    if (path === undefined) return;
    const steps = this.stream(path, listener);
    while (!(await steps.next()).done);
  }

  /** Pauses after each piece of the part. */
  async *stream(path: string, { open, close }: XmlListener): AsyncGenerator<void> {
    const entry = this.entries.get(path);
    if (!entry) throw new Unreadable(1, message('import.workbook.missingPart', { path }));
    let text = '';
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new Parser(
      {
        onopentag(name, attributes) {
          text = '';
          open?.(local(name), attributes);
        },
        ontext: (piece) => (text += piece),
        onclosetag: (name) => close?.(local(name), text),
      },
      { xmlMode: true },
    );
    const decoder = new StringDecoder();
    const content = await promisify<Entry, NodeJS.ReadableStream>(this.zip.openReadStream.bind(this.zip))(
      entry,
    );
    for await (const chunk of content) {
      parser.write(decoder.write(chunk));
      await yieldToEventLoop();
      yield;
    }
  }
}
