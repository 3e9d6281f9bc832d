/** How a context adds to something that all of them share, without that having to import it. */
export abstract class Registry {
  /** The providers, in any context's module, whose class extends `kind`. */
  abstract all<T>(kind: abstract new (...args: never[]) => T): readonly T[];
}
