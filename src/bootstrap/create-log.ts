import { type DestinationStream, pino, stdTimeFunctions } from 'pino';
import type { Log } from '../app/log.js';

export function createLog(level: string, stream: DestinationStream): Log {
  return pino(
    {
      level,
      base: null,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    stream,
  );
}

const BATCH_MS = 20;
const MAX_BACKLOG_BYTES = 8 * 1024 * 1024;

/** Lines are written in batches, since a write for each would cost more than most requests. */
export function serverLogStream(): DestinationStream {
  const output = losingWhatFails(process.stdout);
  let batch = '';
  const flush = (): void => {
    if (batch !== '') output.write(batch);
    batch = '';
  };
  process.on('exit', flush);
  return {
    write(line) {
      if (batch === '') setTimeout(flush, BATCH_MS);
      batch += line;
    },
  };
}

/** A command's standard output is its result, which may be piped on. */
export const commandLogStream = (): DestinationStream => losingWhatFails(process.stderr);

/**
 * A full disk or a stuck reader costs lines of the log, and nothing else. Pino's own destination would
 * end the process at the first failure, and then try forever to write what it holds.
 */
function losingWhatFails(stream: NodeJS.WriteStream): DestinationStream {
  let mayBeMidLine = false;
  stream.on('error', () => (mayBeMidLine = true));
  return {
    write(lines) {
      if (stream.writableLength > MAX_BACKLOG_BYTES) return;
      const text = mayBeMidLine ? `\n${lines}` : lines;
      mayBeMidLine = false;
      stream.write(text);
    },
  };
}
