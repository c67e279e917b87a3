/** What the harness and its resident lisc say to each other. */

export interface Request {
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export interface Reply {
  /** In the order in which it was written. */
  readonly output: readonly { readonly descriptor: 1 | 2; readonly text: string }[];
  readonly code: number;
}
