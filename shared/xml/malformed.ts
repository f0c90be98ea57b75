import type { XmlFault } from './tree';

/** Thrown inside the XML reader at the first fault; `parseXml` returns it as data. */
export class Malformed extends Error {
  readonly fault: XmlFault;

  constructor(message: string, start: number, end = start + 1) {
    super(message);
    this.fault = { message, start, end };
  }
}
