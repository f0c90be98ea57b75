import { NARROW_ENCODING, withoutPunctuation } from '../files/declared-encoding';
import type { Span } from '../text/text-edit';
import { Malformed } from './malformed';

const S = '[ \\t\\r\\n]';
const pair = (name: string): string => `${S}+${name}${S}*=${S}*("[^"]*"|'[^']*')`;
const DECLARATION = new RegExp(
  `^<\\?xml${pair('version')}(?:${pair('encoding')})?(?:${pair('standalone')})?${S}*\\?>$`,
);

const WIDE_ENCODING = /^(?:utf(?:16|32)(?:[lb]e)?|(?:iso10646)?ucs[24]|unicode)$/;

/** The declaration that is true of a file in `charset`. ASCII is part of UTF-8, which can hold any text. */
export function declarationFor(charset: string): string {
  const name = charset.endsWith('ascii') ? 'UTF-8' : charset.toUpperCase().replace(/^(UTF-16)[LB]E$/, '$1');
  return `<?xml version="1.0" encoding="${name}"?>`;
}

/** Throws unless `span` holds a declaration that is well formed and that suits a file saved in `charset`. */
export function checkDeclaration(text: string, span: Span, charset: string): void {
  const fault =
    span.start > 0
      ? 'The XML declaration must be the very first thing in the file'
      : faultIn(text.slice(0, span.end), text, charset);
  if (fault) throw new Malformed(fault, span.start, span.end);
}

function faultIn(declaration: string, text: string, charset: string): string | undefined {
  const [, version, encoding, standalone] = DECLARATION.exec(declaration)?.map((value) => value?.slice(1, -1)) ?? [];
  if (version === undefined) {
    const cause = /version/i.test(declaration) ? 'must read' : 'lacks its version. It must read';
    return `The declaration ${cause} like ${declarationFor(charset)}`;
  }
  if (!/^1\.\d*$/.test(version)) return `The declaration’s version is that of XML itself, 1.0, and not “${version}”`;
  if (standalone !== undefined && !/^(yes|no)$/.test(standalone))
    return `standalone takes yes or no, not “${standalone}”`;
  return encoding === undefined ? undefined : encodingFault(encoding, text, charset);
}

function encodingFault(encoding: string, text: string, charset: string): string | undefined {
  const name = /^[A-Za-z][\w.-]*$/.test(encoding) ? withoutPunctuation(encoding) : '';
  if (WIDE_ENCODING.test(name)) {
    const isTrue = WIDE_ENCODING.test(withoutPunctuation(charset));
    return isTrue ? undefined : `The declaration says ${encoding}, but the file is saved as ${charset.toUpperCase()}`;
  }
  // A rarer encoding has proved itself if the file was read in it.
  if (!NARROW_ENCODING.test(name) && name !== withoutPunctuation(charset))
    return `“${encoding}” is not the name of an encoding`;
  if (name.endsWith('ascii') && /[\x80-\uffff]/.test(text))
    return `The declaration says ${encoding}, but the file holds characters beyond ASCII`;
  return undefined;
}
