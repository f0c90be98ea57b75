import { groupBy, unique } from '../basics/collections';
import { labelsTrying } from '../labels/key-users';
import { resolveLabel, wouldUse, type Label } from '../labels/labels';
import { DEFAULT_LANGUAGE, tableFor, type NlsTable } from '../nls/nls-table';
import { current, nodeOf } from '../profile/items';
import type { Profile } from '../profile/model';
import { changeEntries, withTable } from './apply';
import { carryKeys, type LabelPair } from './carry-keys';
import { giveOwnScopes } from './scope';
import { giveOwnNls, isSame, requireWritable, setLabel, usableKeys, type Reach } from './set-label';

export interface LabelText {
  readonly label: Label;
  /** Not empty. */
  readonly text: string;
  readonly reach?: Reach;
}

/** `setLabel` for many labels, reading each file again only a few times. Labels given one text may share a key. */
export function setLabels(given: Profile, language: string, texts: readonly LabelText[]): Profile {
  const table = tableFor(given.tables, language);
  const wanted = inProfile(given, texts).filter(({ label, text }) => resolveLabel(table, label)?.text !== text);
  if (wanted.length === 0) return given;

  let [profile] = withTable(given, language);
  let plan = planLabels(profile, language, wanted);
  // A new scope may also give parameters their keys, so it comes first.
  for (const makeKeys of [scopesFor, nlsFor]) {
    const edited = makeKeys(profile, plan.keyless);
    if (edited !== profile) [profile, plan] = [edited, planLabels(edited, language, inProfile(edited, wanted))];
  }
  const changes = [...plan.texts].map(([key, value]) => ({ set: requireWritable(key), value }));
  return plan.keyless.reduce(
    (edited, { label, text, reach }) => setLabel(edited, language, label, text, reach),
    changeEntries(...withTable(profile, language), changes),
  );
}

const inProfile = (profile: Profile, texts: readonly LabelText[]): LabelText[] =>
  texts.map((each) => ({ ...each, label: { ...each.label, item: current(profile, each.label.item) } }));

const scopesFor = (profile: Profile, texts: readonly LabelText[]): Profile =>
  giveOwnScopes(
    profile,
    unique(texts.flatMap(({ label: { item } }) => (item.kind === 'parameter' ? [] : nodeOf(item)))),
  );

const nlsFor = (profile: Profile, texts: readonly LabelText[]): Profile =>
  giveOwnNls(profile, unique(texts.flatMap(({ label: { item } }) => (item.kind === 'parameter' ? item : []))));

/** The text for each key to be written, and the labels for which the XML must change first. */
function planLabels(
  profile: Profile,
  language: string,
  wanted: readonly LabelText[],
): { texts: Map<string, string>; keyless: LabelText[] } {
  const table = tableFor(profile.tables, language);
  const readersOf = keyReaders(profile, table, wanted);
  const [texts, keyless] = [new Map<string, string>(), [] as LabelText[]];
  for (const each of wanted) {
    const key = usableKeys(table, each.label).find((candidate) => {
      if (each.reach === 'shared') return true;
      const { labels, agreed } = readersOf(candidate);
      return agreed || labels.every((other) => isSame(each.label, other));
    });
    if (key === undefined) keyless.push(each);
    else texts.set(key, each.text);
  }
  return { texts, keyless };
}

interface Readers {
  readonly labels: readonly Label[];
  /** True when all of them are to get one text. */
  readonly agreed: boolean;
}

/** The labels that would show a key, worked out once for each key however many share it. */
function keyReaders(
  profile: Profile,
  table: NlsTable | undefined,
  wanted: readonly LabelText[],
): (key: string) => Readers {
  const byItem = groupBy(wanted, ({ label }) => label.item);
  const textFor = ({ item, aspect }: Label): string | undefined =>
    byItem.get(item)?.find(({ label }) => label.aspect === aspect)?.text;
  const known = new Map<string, Readers>();
  return (key) => {
    if (!known.has(key)) {
      const labels = labelsTrying(profile.nodeDefs, key).filter((label) => wouldUse(table, label, key));
      const [text, ...others] = unique(labels.map(textFor));
      known.set(key, { labels, agreed: text !== undefined && others.length === 0 });
    }
    return known.get(key)!;
  };
}

/**
 * After an edit to the XML, makes each label read as it did before. Without `pinBuiltIn`, a built-in label gives
 * way to the built-in label of its new id, if that has one.
 */
export function keepLabels(before: Profile, edited: Profile, pairs: readonly LabelPair[], pinBuiltIn = true): Profile {
  const languages = before.tables.length > 0 ? before.tables.map((table) => table.language) : [DEFAULT_LANGUAGE];
  return languages.reduce(
    (profile, language) => {
      const [old, table] = [tableFor(before.tables, language), tableFor(profile.tables, language)];
      const texts = pairs.flatMap(([original, successor]) => {
        const was = resolveLabel(old, original);
        const label = { ...successor, item: current(profile, successor.item) };
        if (!was?.text || (label.item.kind === 'parameter' && label.item.id === '')) return [];
        return was.entry || pinBuiltIn || !resolveLabel(table, label) ? { label, text: was.text } : [];
      });
      return setLabels(profile, language, texts);
    },
    carryKeys(edited, pairs),
  );
}
