import { XMLBuilder } from 'fast-xml-parser';
import type { NodeMessage } from '../../../shared/protocol/nodes';

export interface Answer {
  status: number;
  type: string;
  body: string | Buffer;
  /** For whoever watches the traffic: why it was refused, and what it said of a node. */
  note?: string;
  message?: NodeMessage;
}

const builder = new XMLBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
});

// One such character in a node's name would make a client refuse the whole list.
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const xmlText = (document: object): string =>
  `<?xml version="1.0" encoding="UTF-8"?>${builder.build(document).replace(NOT_IN_XML, '\ufffd')}`;

export function xmlAnswer(document: object, status = 200): Answer {
  return { status, type: 'text/xml; charset=UTF-8', body: xmlText(document) };
}

const REASONS = {
  4001: 'The nls key is not valid',
  5001: 'The address belongs to another slot',
  5002: 'An address is the slot’s prefix, then at most 14 lower-case letters, digits and _',
  5003: 'There is no such node',
  5004: 'The node exists already',
  5005: 'The slot holds as many nodes as it can',
  5006: 'There is no such node definition',
  5007: 'The node needs a name',
  5101: 'The primary belongs to another slot',
  5102: 'The primary’s address is missing or not valid',
  5104: 'There is no such primary',
  5105: 'The named primary is not one',
  5106: 'The node is the primary of another',
};

export type Reason = keyof typeof REASONS;

/** `why` is one of a controller's reason codes, or words that only the traffic log shows. */
export function restResponse(status: number, why?: Reason | string): Answer {
  const reason = typeof why === 'number' ? { '@code': why } : undefined;
  const answer = xmlAnswer({ RestResponse: { '@succeeded': String(status === 200), status, reason } }, status);
  return { ...answer, note: typeof why === 'number' ? `${REASONS[why]} (reason ${why})` : why };
}
