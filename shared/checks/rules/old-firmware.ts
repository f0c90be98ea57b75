import { STATUS_CONTROLS } from '../../catalog/controls';
import { unitNumber } from '../../catalog/units';
import { parseSubset } from '../../editors/subset';
import { ownFiles } from '../../files/plugin-file';
import { plural } from '../../text/words';
import type { Rule, Site } from '../findings/problem';
import { atAttribute, atKey, checkedRanges } from '../findings/sites';

const LAST_UNIT_OF_THE_MANUAL = 114;
const predefined = new Set(STATUS_CONTROLS.map(({ id }) => id));

/** Each kind is reported once, at its first place. */
export const oldFirmware: Rule = {
  id: 'old-firmware',
  severity: 'hint',
  *check(profile) {
    const ranges = checkedRanges(profile);
    const kinds: [what: string, sites: Site[]][] = [
      [
        'lower-case letters in an NLS key',
        profile.tables.flatMap((table) =>
          table.entries.filter(({ key }) => /[a-z]/.test(key)).map((entry) => atKey(table, entry)),
        ),
      ],
      [
        'a file name beyond 8.3',
        ownFiles(profile.files)
          .filter(({ path }) => !/(^|\/)[^./]{1,8}\.\w+$/.test(path))
          .map((file) => ({ file, start: 0, end: 0 })),
      ],
      [
        'a negative number in a subset (older versions of UD Mobile failed on it)',
        ranges
          .filter(({ spec }) => spec.subset && parseSubset(spec.subset).intervals[0]?.some((value) => value < 0))
          .map(({ at }) => at('subset')),
      ],
      [
        'a subset together with min or max',
        ranges
          .filter(({ spec }) => spec.subset !== undefined && (spec.min ?? spec.max) !== undefined)
          .map(({ at }) => at('subset')),
      ],
      [
        `a unit above ${LAST_UNIT_OF_THE_MANUAL}`,
        ranges.filter(({ spec }) => (unitNumber(spec.uom) ?? 0) > LAST_UNIT_OF_THE_MANUAL).map(({ at }) => at('uom')),
      ],
      [
        'a status id that is not predefined',
        profile.nodeDefs
          .flatMap((node) => node.statuses.filter(({ id }) => !predefined.has(id)))
          .map((status) => atAttribute(status, 'id')),
      ],
      [
        'a profile without version.txt',
        profile.version === undefined
          ? ownFiles(profile.files)
              .slice(0, 1)
              .map((file) => ({ file, start: 0, end: 0 }))
          : [],
      ],
    ];
    for (const [what, [first, ...others]] of kinds) {
      if (!first) continue;
      const more = others.length > 0 ? ` It occurs ${plural(others.length, 'more time')}.` : '';
      yield {
        ...first,
        message: `The 2016 manual forbids ${what}. Published plugins do it, but old firmware may refuse it.${more}`,
      };
    }
  },
};
