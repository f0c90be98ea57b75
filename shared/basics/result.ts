export type FailureCode =
  | 'bad-request'
  | 'not-found'
  | 'not-a-profile'
  | 'not-allowed'
  | 'too-large'
  | 'read-failed'
  | 'write-failed'
  | 'changed-outside'
  | 'would-replace'
  | 'no-backup'
  | 'unreachable'
  | 'unauthorized'
  | 'untrusted'
  | 'cancelled'
  | 'refused'
  | 'internal';

/** Expected failures cross a transport as plain data. `message` is one line for the user that names the cause. */
export type Result<T> = { ok: true; value: T } | { ok: false; code: FailureCode; message: string };

/** An expected failure. Services throw it; a transport turns it into a `Result`, the command line into one line. */
export class Failure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}
