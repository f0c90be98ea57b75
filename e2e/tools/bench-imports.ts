import { applyCsvChanges, changesFromCsv, labelsToCsv } from '../../shared/csv/csv';
import { guessReading } from '../../shared/csv/csv-columns';
import { fromJsonProfile } from '../../shared/json/from-json';
import { readJsonProfiles } from '../../shared/json/read-json';
import { toJsonProfile } from '../../shared/json/to-json';
import { readProfile } from '../../shared/profile/read-profile';
import { expect, test } from '../harness';
import { medians, timed } from './bench/statistics';

const SIZES = [2_000, 20_000];
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

/** So many named values, in lists of `length`, each with a node definition. Every other number is free. */
function jsonWith(values: number, length: number) {
  const numbers = upTo(length).map((value) => 2 * value);
  const names = Object.fromEntries(numbers.map((value) => [value, `Name ${value}`]));
  const ids = upTo(values / length).map((index) => `L${index}`);
  return JSON.stringify({
    editors: ids.map((id) => ({ id, ranges: [{ uom: '25', subset: numbers.join(), names }] })),
    nodedefs: ids.map((id) => ({ id, name: id, properties: [{ id: 'ST', editor: id, name: 'State' }] })),
  });
}

const filesOf = (json: string) => fromJsonProfile(readJsonProfiles(json)[0].profile);
const importCsv = (profile, csv: string) =>
  applyCsvChanges(profile, changesFromCsv(profile, guessReading(profile, csv)));

for (const [shape, lengthAt] of Object.entries({ 'one list': (size) => size, 'lists of ten': () => 10 })) {
  test(`importing and exporting ${SIZES.join(' and ')} values in ${shape}`, () => {
    const cases = SIZES.map((size) => {
      const json = jsonWith(size, lengthAt(size));
      const files = filesOf(json);
      const csv = labelsToCsv(readProfile(files));
      const between = csv.replace(/^(IX_\w+-)(\d+)/gm, (_, prefix, value) => `${prefix}${Number(value) + 1}`);
      const entries = (profile) => profile.tables[0].entries.length;
      expect(entries(importCsv(readProfile(files), between)) - entries(readProfile(files))).toBe(size);
      return {
        json,
        files,
        between,
        reworded: csv.replaceAll('Name ', 'Text '),
        french: csv.replace('en_US', 'French'),
      };
    });
    const works = {
      'CSV import, new values among the old': (profile, { between }) => importCsv(profile, between),
      'CSV import, every text changed': (profile, { reworded }) => importCsv(profile, reworded),
      'CSV import, a new language': (profile, { french }) => importCsv(profile, french),
      'CSV export': (profile) => labelsToCsv(profile),
      'JSON import': (_, { json }) => readProfile(filesOf(json)),
      'JSON export': (profile) => toJsonProfile(profile),
    };
    for (const [name, work] of Object.entries(works)) {
      const [small, large] = medians(
        5,
        cases.map((each) => () => {
          // A profile of its own, so that nothing is remembered from the run before.
          const profile = readProfile(each.files.map((file) => ({ ...file })));
          return timed(() => work(profile, each));
        }),
      );
      console.log(`  ${name}: ${small.toFixed(0)} ms, ${large.toFixed(0)} ms (${(large / small).toFixed(1)} ×)`);
    }
  });
}
