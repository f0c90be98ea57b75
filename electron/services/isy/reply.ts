import { XMLParser } from 'fast-xml-parser';
import { Failure } from '../../../shared/host/result';
import type { Reply } from './connection';

interface RestResponse {
  succeeded?: string;
  reason?: { code?: string };
}

const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', processEntities: false });

/** Throws unless the controller accepted `file`. */
export function requireSuccess(reply: Reply, origin: string, file: string): void {
  const { status, location } = reply;
  if (status === 401) throw new Failure('unauthorized', `Wrong user name or password for ${origin}.`);
  if (status >= 300 && status < 400) {
    throw new Failure(
      'refused',
      `${origin} redirects to ${location ?? 'another address'}, which was not followed. Give the controller's own address.`,
    );
  }
  const response = restResponse(reply.body);
  if (status < 300 && response?.succeeded?.toLowerCase() !== 'false') return;
  const reason = response?.reason?.code ? `, reason ${response.reason.code}` : '';
  throw new Failure('refused', `${origin} refused ${file}: ${meaningOf(status)} (HTTP ${status}${reason}).`);
}

function meaningOf(status: number): string {
  if (status === 403) return 'this user may not upload to that slot';
  if (status === 404) return 'it has no such slot, or is not an ISY with firmware 5 or later';
  if (status === 503) return 'it is busy';
  return 'it reported a failure';
}

/** What a controller says after an upload is not documented, so any other body counts for nothing. */
function restResponse(body: string): RestResponse | undefined {
  try {
    return (parser.parse(body) as { RestResponse?: RestResponse }).RestResponse;
  } catch {
    return undefined;
  }
}
