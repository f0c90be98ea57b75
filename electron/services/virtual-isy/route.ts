import { restResponse, type Answer } from './replies';
import type { Slot, Slots } from './slots';

// The routes are written from the protocol, apart from the client, so that each can prove the other wrong.

export interface Asked {
  /** The pattern's groups, decoded. */
  parts: (string | undefined)[];
  query: URLSearchParams;
  body: Buffer;
}

export interface Route {
  method: 'GET' | 'POST';
  pattern: RegExp;
  answer(asked: Asked): Answer;
}

const patternOf = (path: string): RegExp => new RegExp(`^${path.replaceAll('*', '([^/]+)')}/?$`);

/** Makes a route from a path in which each `*` is one part. */
export const getRoute = (path: string, answer: Route['answer']): Route => ({
  method: 'GET',
  pattern: patternOf(path),
  answer,
});

/** Makes a route from a path in which `#` is the slot's number and each `*` is one more part. */
export function slotRoute(
  slots: Slots,
  method: Route['method'],
  path: string,
  answer: (slot: Slot, asked: Asked) => Answer,
): Route {
  return {
    method,
    pattern: patternOf(path.replace('#', '(\\d+)')),
    answer({ parts: [number, ...parts], ...asked }) {
      const slot = slots.get(Number(number));
      return slot ? answer(slot, { parts, ...asked }) : restResponse(404);
    },
  };
}
