import { Readable } from 'node:stream';
import type { ExportedFile } from '../app/back-office/import-export/export-receipts.query.js';
import { yieldToEventLoop } from '../app/back-office/import-export/yield-to-event-loop.js';

/** Takes a file only when the last has been consumed, and stops when it is destroyed. */
export async function zipOf(files: AsyncIterable<ExportedFile>): Promise<Readable> {
  const { Zip, ZipDeflate } = await import('fflate');
  const written: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    written.push(chunk);
  });

  async function* chunks(): AsyncIterable<Buffer> {
    for await (const { name, date, bytes } of files) {
      // Unpackers that read a stream, such as Java's, refuse an entry that is stored as it is without its size in front.
      const entry = new ZipDeflate(name, { level: 1 });
      // A zip's times have no zone. This one is read and written as local, so it is the same on every server.
      entry.mtime = `${date}T12:00:00`;
      zip.add(entry);
      entry.push(bytes, true);
      yield Buffer.concat(written.splice(0));
      await yieldToEventLoop();
    }
    zip.end();
    yield Buffer.concat(written);
  }
  return Readable.from(chunks(), { highWaterMark: 1 });
}
