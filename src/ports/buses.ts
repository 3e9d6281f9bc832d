import type { CommandPipeline, QueryPipeline } from '../app/pipeline.js';

/** All that a port needs of the application. */
export interface Buses {
  readonly commands: CommandPipeline;
  readonly queries: QueryPipeline;
}
