import type { Result } from '../basics/result';
import type { HostEvent } from './contract';

/** The served form takes `POST /api/<method>` with the argument as JSON and the token as a bearer credential. */
export const CALL_ROUTE = '/api/';

/** Where the printed URL holds the token. */
export const TOKEN_PARAMETER = 'token';

/**
 * One JSON line of a call's streamed reply: its events as they happen, then its result.
 * Sharing the stream keeps them in order, and keeps one tab's events from another.
 */
export type CallLine = { event: HostEvent } | { result: Result<unknown> };
