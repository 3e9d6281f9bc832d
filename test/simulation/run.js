// `npm run stress -- simulation`: many episodes on SQLite against the built server, with a thread for each core.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const COMMANDS_PER_EPISODE = 500;
const MAX_FAILURES = 5;

if (isMainThread) await lead();
else await work(workerData);

function readOptions() {
  const options = {
    commands: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: '1' },
  };
  try {
    const { values } = parseArgs({ options });
    for (const [name, value] of Object.entries(values)) {
      if (!/^[1-9]\d{0,8}$/.test(value))
        throw new Error(`--${name} must be a whole number from 1 to 999999999.`);
    }
    return { commands: Number(values.commands), seed: Number(values.seed) };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run stress -- simulation [--commands N] [--seed N]`);
    process.exit(2);
  }
}

async function lead() {
  const { commands, seed } = readOptions();
  const episodes = Math.ceil(commands / COMMANDS_PER_EPISODE);
  // In memory where that is possible: what is simulated is the commits' order and outcome, not the disk.
  const folder = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : tmpdir(), 'spotter-simulation-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));

  const started = performance.now();
  const seconds = () => Math.round((performance.now() - started) / 1000);
  const totals = new Map();
  let [left, next, done, failed] = [commands, 0, 0, 0];
  const nextEpisode = () => {
    if (left === 0 || failed >= MAX_FAILURES) return false;
    const size = Math.min(left, COMMANDS_PER_EPISODE);
    left -= size;
    return { seed: seed + next++, commands: size };
  };

  const threads = Array.from({ length: Math.min(availableParallelism(), episodes) }, () => {
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { folder },
      resourceLimits: { maxYoungGenerationSizeMb: 192 },
    });
    worker.postMessage(nextEpisode());
    worker.on('message', ({ episode, failure, tally }) => {
      for (const [what, count] of tally) totals.set(what, (totals.get(what) ?? 0) + count);
      if (failure) {
        console.error(
          `${failure}\nAgain: npm run stress -- simulation --seed ${episode.seed} --commands ${episode.commands}\n`,
        );
        failed++;
        process.exitCode = 1;
      } else {
        // Someone who was deactivated cannot send what was chosen for them, so later episodes make up for it.
        left += episode.commands - commandsIn(tally);
      }
      if (++done % 100 === 0) console.log(`${commandsIn(totals)} of ${commands} commands, ${seconds()} s`);
      worker.postMessage(nextEpisode());
    });
    return new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject));
  });
  await Promise.all(threads);
  if (failed > 0) return;

  printTotals(totals);
  console.log(
    `${commandsIn(totals)} commands in ${done} episodes from seed ${seed} agreed with the model, in ${seconds()} s.`,
  );
}

function commandsIn(tally) {
  return [...tally].reduce((sum, [what, count]) => (what.startsWith('commit ') ? sum : sum + count), 0);
}

/** A line for each kind of command, with how often it got each answer. */
function printTotals(totals) {
  const lines = new Map();
  for (const [what, count] of [...totals].sort(([, a], [, b]) => b - a)) {
    const [kind, answer] = what.split(' ');
    lines.set(kind, [...(lines.get(kind) ?? []), `${answer} ${count}`]);
  }
  for (const [kind, answers] of lines) console.log(`${kind.padEnd(15)}${answers.join(', ')}`);
}

async function work({ folder }) {
  const { startProduct } = await import('./product.js');
  const { simulate } = await import('./simulate.js');
  const product = await startProduct((path) => import(`../../dist/${path}.js`));
  const newDatabase = () => {
    const own = mkdtempSync(join(folder, 'episode-'));
    return { url: `sqlite:${join(own, 'studio.db')}`, drop: () => rmSync(own, { recursive: true }) };
  };
  // Most commands that are refused would spend longer on their stack trace than on the rules.
  Error.stackTraceLimit = 2;
  parentPort.on('message', async (episode) => {
    if (!episode) return parentPort.close();
    const tally = new Map();
    parentPort.postMessage({
      episode,
      tally,
      failure: await simulate({ product, newDatabase, tally, ...episode }),
    });
  });
}
