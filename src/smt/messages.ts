// What passes between the pool and a Z3 worker.

export interface Request {
  readonly script: string;
  readonly parameters: Readonly<Record<string, number | boolean>>;
  readonly wantsModel?: boolean;
}

export type Answer =
  | { readonly status: 'unsat' }
  | { readonly status: 'sat'; readonly model?: string }
  /** Z3 stopped by itself, as it would in every run. */
  | { readonly status: 'unknown'; readonly reason: string }
  /** The clock ran out, or something broke. Another run may do better. */
  | { readonly status: 'timeout' | 'error'; readonly reason: string };

/** The worker sends `ready` once, then one answer for each request. */
export type Reply = 'ready' | Answer;
