// Bytes 0x80 to 0x9F. The five unassigned ones stand for themselves, so that every byte survives.
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The encoding that a file is read in when nothing else fits. */
export const WINDOWS_1252 = 'windows-1252';

/** `bytes` holds one character for each byte. */
export const fromWindows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (char) => HIGH.charAt(char.charCodeAt(0) - 0x80));

export const toWindows1252 = (text: string): string =>
  text.replace(/[\u0100-\uffff]/g, (char) => {
    const index = HIGH.indexOf(char);
    return index < 0 ? '?' : String.fromCharCode(0x80 + index);
  });

/** One stray byte makes a whole UTF-8 file read as Windows-1252. This reads each line as UTF-8 where it can be. */
export function withUtf8LinesRestored(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => {
    try {
      const bytes = toWindows1252(line);
      if (fromWindows1252(bytes) !== line) return line;
      return decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    } catch {
      return line;
    }
  });
}
