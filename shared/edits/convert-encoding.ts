import { declaredEncoding } from '../files/declared-encoding';
import { syntaxOf } from '../files/plugin-file';
import { PLAIN_UTF8, type ProfileFile } from '../files/profile-file';
import { WINDOWS_1252, withUtf8LinesRestored } from '../files/windows-1252';
import { escapeCharacter } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { readProfile } from '../profile/read-profile';

/** Makes a file plain UTF-8 with the same meaning. An NLS file's texts become ASCII, as in the vendor's own. */
export function convertToUtf8(profile: Profile, file: ProfileFile): Profile {
  const read = file.encoding.charset === WINDOWS_1252 ? withUtf8LinesRestored(file.text) : file.text;
  const text =
    syntaxOf(file.path) === 'nls'
      ? read.replace(
          /^([^#=\r\n]+=[^\S\r\n]*)(.*\S)/gm,
          (_, key: string, value: string) => key + value.replace(/[\x80-\uffff]/g, escapeCharacter),
        )
      : declaringUtf8(file.path, read);
  const converted = { path: file.path, text, encoding: PLAIN_UTF8 };
  return readProfile(
    profile.files.map((other) => (other === file ? converted : other)),
    profile,
  );
}

function declaringUtf8(path: string, text: string): string {
  const declared = declaredEncoding(path, text);
  if (!declared?.name) return text;
  return `${text.slice(0, declared.end - declared.name.length)}UTF-8${text.slice(declared.end)}`;
}
