/** SQLite answers without waiting, so a long job would otherwise hold up every request until it ends. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
