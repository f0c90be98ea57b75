import { editorUsersIn } from '../../profile/items';
import { attributeValue } from '../../xml/tree';
import type { Rule } from '../findings/problem';
import { atAttribute, attributeFix } from '../findings/sites';

export const flagInvalid: Rule = {
  id: 'flag-invalid',
  severity: 'warning',
  *check({ nodeDefs }) {
    for (const item of nodeDefs.flatMap(editorUsersIn)) {
      const name = item.kind === 'status' ? 'hide' : 'optional';
      const value = attributeValue(item.element, name)?.trim();
      if (value === undefined || /^(t|true|f|false|n|no|0|)$/i.test(value)) continue;
      yield {
        ...atAttribute(item, name),
        message: `${name} takes T or True, so “${value}” may be read as not ${name === 'hide' ? 'hidden' : name}.`,
        fixes: [{ ...attributeFix('Write T', item, { [name]: 'T' }), needsJudgement: !/^(y|yes|1)$/i.test(value) }],
      };
    }
  },
};
