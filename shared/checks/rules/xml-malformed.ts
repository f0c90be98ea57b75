import { memoize } from '../../basics/collections';
import type { XmlFile } from '../../profile/model';
import { malformedFiles } from '../../profile/read-profile';
import { repairFor } from '../../xml/repairs';
import { mergeConflictsIn } from '../findings/merge-conflicts';
import type { Finding, Rule } from '../findings/problem';

const findingFor = memoize(({ file, document }: XmlFile): Finding => {
  const fault = document.fault!;
  const repair = repairFor(file.text, fault, file.encoding.charset);
  return {
    ...fault,
    file,
    message: `${fault.message}. Nothing in this file can load.`,
    fixes: [repair && { title: repair.title, uncovers: true, edits: () => repair.edits }],
  };
});

export const xmlMalformed: Rule = {
  id: 'xml-malformed',
  severity: 'error',
  check: (profile) =>
    malformedFiles(profile)
      .filter(({ file }) => mergeConflictsIn(file).length === 0)
      .map(findingFor),
};
