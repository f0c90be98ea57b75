import { findVariables, VARIABLES } from '../../program/format';
import { replaceSpan } from '../../text/text-edit';
import { writtenFormats } from '../findings/formats';
import type { Fix, Rule } from '../findings/problem';
import { deleting } from '../findings/sites';

const KNOWN = VARIABLES.map((name) => `\${${name}}`).join(' ');

export const formatVariable: Rule = {
  id: 'format-variable',
  severity: 'warning',
  *check(profile) {
    for (const { entry, hasGroups, at } of writtenFormats(profile)) {
      for (const use of findVariables(entry.value)) {
        const isMisplaced = hasGroups && use.name.toLowerCase() === 'op';
        if (use.known && !use.angled && !isMisplaced) continue;
        const [site, written] = [at(use), entry.value.slice(use.start, use.end)];
        const replace = (title: string, text: string): Fix => ({ title, edits: () => [replaceSpan(site, text)] });
        const meant = VARIABLES.find((name) => name === use.name.toLowerCase());
        if (isMisplaced) {
          const message = `${written} is the operator of a condition; in an action it gives nothing.`;
          yield { ...site, message, fixes: [deleting(replace('Remove it', ''))] };
        } else {
          const message = `A controller does not know ${written}, and users will see it as written. It knows ${KNOWN}.`;
          yield { ...site, message, fixes: [meant && replace(`Write \${${meant}}`, `\${${meant}}`)] };
        }
      }
    }
  },
};
