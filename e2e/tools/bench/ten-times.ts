import { looksEncoded } from '../../../shared/editors/encoded-id';
import { readProfile } from '../../../shared/profile/read-profile';

/** A profile's files with every definition and label ten times over, in the same few files. */
export function tenTimes(files) {
  const { nodeDefs, editors } = readProfile(files);
  const own = new Set([
    ...nodeDefs.flatMap(({ id, nls }) => [id, nls]),
    ...editors.flatMap(({ ranges }) => ranges.map(({ spec }) => spec.nls)),
  ]);
  const copies = (text, rename) =>
    Array.from({ length: 10 }, (_, copy) => (copy === 0 ? text : rename(text, `_${copy}`))).join('\n');
  const renameXml = (text, ending) =>
    text.replace(/(<(?:nodeDef|editor) +id|\beditor|\bnls) *= *"([^"]+)/gi, (whole, _, id) =>
      looksEncoded(id) ? whole : whole + ending,
    );
  const renameKeys = (text, ending) =>
    text.replace(/^ *[^#\s=][^\s=]*/gm, (key) => {
      const parts = key.split('-');
      const at = parts.findIndex((part) => own.has(part.trim()));
      return at < 0 ? `#${key}` : parts.with(at, parts[at] + ending).join('-');
    });
  return Object.fromEntries(
    files.map(({ path, text }) => [
      path,
      path.endsWith('.xml')
        ? text.replace(
            /(<(nodeDefs|editors)>)([^]*)(<\/\2>)/i,
            (_, start, __, inside, end) => start + copies(inside, renameXml) + end,
          )
        : copies(text, renameKeys),
    ]),
  );
}
