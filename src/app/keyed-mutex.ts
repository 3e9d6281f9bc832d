/** Tasks with the same key run one after another, in the order they came. */
export class KeyedMutex {
  readonly #last = new Map<string, Promise<unknown>>();

  /** A failure that `failsAll` is also the answer to the tasks that are waiting, which then never start. */
  constructor(private readonly failsAll: (error: unknown) => boolean = () => false) {}

  async run<T>(key: string, task: () => Promise<T>): Promise<T> {
    const before = this.#last.get(key);
    const afterFailure = (error: unknown): Promise<T> => {
      if (this.failsAll(error)) throw error;
      return task();
    };
    const result = before ? before.then(task, afterFailure) : task();
    this.#last.set(key, result);
    try {
      return await result;
    } finally {
      if (this.#last.get(key) === result) this.#last.delete(key);
    }
  }
}
