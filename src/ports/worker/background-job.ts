import type { Clock } from '../../app/clock.js';
import type { Log } from '../../app/log.js';

/** Work that never overlaps with itself: asked for while it runs, it runs once more afterwards. */
export class BackgroundJob {
  #last: Promise<void> = Promise.resolve();
  #queued = false;
  #stopped = false;

  constructor(
    private readonly name: string,
    private readonly log: Log,
    /** Does a part of the work, and answers `true` if more is waiting. */
    private readonly step: Step,
  ) {}

  /** Never fails: what goes wrong is logged, and the work is still there next time. */
  run(): Promise<void> {
    if (this.#queued) return this.#last;
    this.#queued = true;
    return (this.#last = this.#last.then(async () => {
      this.#queued = false;
      try {
        let more = true;
        while (more && !this.#stopped) more = (await this.step()) === true;
      } catch (error) {
        this.log.warn({ job: this.name, err: error }, 'job interrupted');
      }
    }));
  }

  stop(): Promise<void> {
    this.#stopped = true;
    return this.#last;
  }
}

type Step = () => Promise<boolean | void>;

/** Each look costs a read, so work that can wait rests for `interval` once it is done. A failure does not count as done. */
export function atMostEvery(interval: number, clock: Clock, step: Step): Step {
  let doneAt = -Infinity;
  return async () => {
    if (clock.now() < doneAt + interval) return false;
    const more = await step();
    if (!more) doneAt = clock.now();
    return more;
  };
}
