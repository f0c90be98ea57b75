import { itemsWhere } from '../../profile/by-markup';
import type { NodeItem } from '../../profile/model';
import { attributeValue } from '../../xml/tree';
import type { Rule } from '../findings/problem';
import { atAttribute, attributeFix } from '../findings/sites';

function flagOf({ kind, element }: NodeItem): { name: string; value: string } {
  const name = kind === 'status' ? 'hide' : 'optional';
  return { name, value: attributeValue(element, name)?.trim() ?? '' };
}

const withInvalidFlag = itemsWhere(
  (item) => 'editor' in item && !/^(t|true|f|false|n|no|0|)$/i.test(flagOf(item).value),
);

export const flagInvalid: Rule = {
  id: 'flag-invalid',
  severity: 'warning',
  *check({ nodeDefs }) {
    for (const item of withInvalidFlag(nodeDefs)) {
      const { name, value } = flagOf(item);
      yield {
        ...atAttribute(item, name),
        message: `${name} takes T or True, so “${value}” may be read as not ${name === 'hide' ? 'hidden' : name}.`,
        fixes: [{ ...attributeFix('Write T', item, { [name]: 'T' }), needsJudgement: !/^(y|yes|1)$/i.test(value) }],
      };
    }
  },
};
