import { XMLBuilder } from 'fast-xml-parser';

export interface Answer {
  status: number;
  type: string;
  body: string | Buffer;
}

const builder = new XMLBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
});

export function xmlAnswer(document: object, status = 200): Answer {
  const body = `<?xml version="1.0" encoding="UTF-8"?>${builder.build(document)}`;
  return { status, type: 'text/xml; charset=UTF-8', body };
}

export function restResponse(status: number): Answer {
  return xmlAnswer({ RestResponse: { '@succeeded': String(status === 200), status } }, status);
}
