/** The ways in which a program ends before `main` does. Each is thrown, and caught by the machine alone. */

/** A run-time failure. [failure-9] */
export class Fault extends Error {
  constructor(
    readonly kind: string,
    message: string,
  ) {
    super(message);
  }
}

/** [object-16] */
export class Exit extends Error {
  constructor(readonly code: number) {
    super();
  }
}

/** The program asks for what only its C could do. The message completes "this program …". */
export class NeedsC extends Error {}
