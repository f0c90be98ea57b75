const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)$/;

/** A number as profiles write them (`5`, `-0.5`, `.5`), or undefined. */
export function parseDecimal(text: string | undefined): number | undefined {
  const value = text !== undefined && DECIMAL.test(text.trim()) ? Number(text) + 0 : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The decimals that matter: 1 for `2.50`. */
export function decimalsOf(text: string): number {
  return /\.(\d*[1-9])/.exec(text)?.[1]?.length ?? 0;
}

export const MAX_PRECISION = 15;

export function parsePrecision(text: string | undefined): number | undefined {
  return text !== undefined && /^\s*\d+\s*$/.test(text) && Number(text) <= MAX_PRECISION ? Number(text) : undefined;
}

/** Exactly that many decimals: 32.0 from 32. */
export function fixDecimals(text: string, decimals: number): string {
  const [whole = '', fraction = ''] = roundDecimal(text, decimals).split('.');
  return decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0')}`;
}

/** Rounds half away from zero on the digits as written, where binary floating point would turn 1.005 into 1.00. */
export function roundDecimal(text: string, decimals: number): string {
  const [, sign = '', whole = '', fraction = ''] = /^([-+]?)(\d*)\.?(\d*)$/.exec(text.trim()) ?? [];
  const kept = Math.min(decimals, fraction.length);
  const scaled = BigInt(whole + fraction.slice(0, kept)) + ((fraction[kept] ?? '0') >= '5' ? 1n : 0n);
  const digits = scaled.toString().padStart(kept + 1, '0');
  const number = kept === 0 ? digits : `${digits.slice(0, -kept)}.${digits.slice(-kept)}`;
  return sign === '-' && scaled !== 0n ? `-${number}` : number;
}
