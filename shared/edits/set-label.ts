import { eachLabelTrying, isLookedUp, labelsTrying } from '../labels/key-users';
import { lookupKeys, resolveLabel, wouldUse, type Label } from '../labels/labels';
import { DEFAULT_LANGUAGE, keyFault, tableFor, type NlsTable } from '../nls/nls-table';
import { current, nodeOf } from '../profile/items';
import type { NodeDef, NodeItem, Parameter, Profile } from '../profile/model';
import { toIdentifier, uniqueNames } from '../text/words';
import { changeEntries, Refusal, setAttributesOfEach, withTable } from './apply';
import { carryKeys, pairInPlace } from './carry-keys';
import { freeScope, setScope } from './scope';

/** Whether a new text is for one label only, or for all that share its key. */
export type Reach = 'own' | 'shared';

export interface LabelPlan {
  /** The key that supplies the label, or that would if it were written. */
  readonly key: string | undefined;
  /** The other labels that a change to that key would change. */
  readonly sharedWith: readonly Label[];
  /** The key that changes this label alone. Undefined when the XML must change to make one. */
  readonly ownKey: string | undefined;
}

export function planLabel(profile: Profile, table: NlsTable | undefined, label: Label): LabelPlan {
  const usable = usableKeys(table, label);
  const others = (key: string): Label[] =>
    labelsTrying(profile.nodeDefs, key).filter((other) => !isSame(label, other) && wouldUse(table, other, key));
  const [key] = usable;
  return { key, sharedWith: key ? others(key) : [], ownKey: usable.find((each) => others(each).length === 0) };
}

/** The keys whose text the label would show, the one that supplies it first. */
export function usableKeys(table: NlsTable | undefined, label: Label): string[] {
  const supplier = resolveLabel(table, label)?.entry?.key;
  return [supplier, ...writableKeys(label)].filter((key): key is string => !!key && wouldUse(table, label, key));
}

/** Whether `planLabel` would find others that share the key; far cheaper where hundreds do. */
export function isShared(profile: Profile, table: NlsTable | undefined, label: Label): boolean {
  const key = resolveLabel(table, label)?.entry?.key ?? writableKeys(label).find(Boolean);
  for (const other of key ? eachLabelTrying(profile.nodeDefs, key) : []) {
    if (!isSame(label, other) && wouldUse(table, other, key!)) return true;
  }
  return false;
}

/** The keys that the designer writes, the most usual first. All are specific to a node definition or its scope. */
function writableKeys(label: Label): (string | undefined)[] {
  const keys = lookupKeys(label);
  const positions = { nodeDef: [2, 1], status: [0], command: [0], parameter: [0, 2, 1] }[label.item.kind];
  return positions.map((position) => keys[position]);
}

/** A command that a node both sends and accepts has one label. */
export function isSame({ item }: Label, { item: other }: Label): boolean {
  if (item.kind !== other.kind || item.id !== other.id || nodeOf(item) !== nodeOf(other)) return false;
  return item.kind !== 'parameter' || other.kind !== 'parameter' || item === other;
}

/** Writes a label under the right key. An empty text removes the entry, which lets the next key in line show. */
export function setLabel(given: Profile, language: string, target: Label, text: string, reach: Reach = 'own'): Profile {
  const label = { ...target, item: current(given, target.item) };
  const resolved = resolveLabel(tableFor(given.tables, language), label);
  if (text === (resolved?.text ?? '') || (text === '' && !resolved?.entry)) return given;

  const [profile, table] = withTable(given, language);
  const plan = planLabel(profile, table, label);
  if (text === '') {
    const mayRemove = reach === 'shared' || plan.sharedWith.length === 0;
    return mayRemove ? changeEntries(profile, table, [{ remove: resolved!.key }]) : profile;
  }
  const key = (reach === 'shared' && plan.key) || plan.ownKey;
  if (key !== undefined) return writeKey(profile, table, key, text);

  const [roomy, roomyTable] = withTable(withOwnKey(profile, label.item), language);
  const { ownKey } = planLabel(roomy, roomyTable, { ...label, item: current(roomy, label.item) });
  if (ownKey === undefined) throw new Refusal(`No key can label ${label.item.id} alone.`);
  return writeKey(roomy, roomyTable, ownKey, text);
}

const writeKey = (profile: Profile, table: NlsTable, key: string, text: string): Profile =>
  changeEntries(profile, table, [{ set: requireWritable(key), value: text }]);

export function requireWritable(key: string): string {
  const fault = keyFault(key);
  if (fault) throw new Refusal(`The key ${key} cannot be written: a key ${fault}. Change the id first.`);
  return key;
}

// Each keystroke of a run starts from the same profile, and this is the costly part. Only the last is kept.
let lastOwnKey: { profile: Profile; item: NodeItem; result: Profile } | undefined;

function withOwnKey(profile: Profile, item: NodeItem): Profile {
  if (lastOwnKey?.profile !== profile || lastOwnKey.item !== item)
    lastOwnKey = { profile, item, result: makeOwnKey(profile, item) };
  return lastOwnKey.result;
}

function makeOwnKey(profile: Profile, item: NodeItem): Profile {
  if (item.kind === 'parameter') return giveOwnNls(profile, [item]);
  const node = nodeOf(item);
  return setScope(profile, [node], freeScope(profile, node.id));
}

/** Gives each of these parameters of `profile` an `nls`, and with it a key, of its own. */
export function giveOwnNls(profile: Profile, parameters: readonly Parameter[]): Profile {
  const free = uniqueNames(
    (name) =>
      isLookedUp(profile.nodeDefs, `GEN-${name}-NAME`) ||
      profile.tables.some(({ byKey }) => byKey.has(`GEN-${name}-NAME`)),
  );
  const edited = setAttributesOfEach(
    profile,
    parameters.map((item) => [
      item,
      { nls: free(toIdentifier(`${item.node.id} ${item.command.id} ${item.id}`) || 'P') },
    ]),
  );
  return carryKeys(edited, pairInPlace(parameters, edited));
}

/** An icon is the same in every language. */
export function setIcon(profile: Profile, node: NodeDef, icon: string): Profile {
  const languages = profile.tables.length > 0 ? profile.tables.map((table) => table.language) : [DEFAULT_LANGUAGE];
  return languages.reduce(
    (edited, language) => setLabel(edited, language, { item: node, aspect: 'icon' }, icon),
    profile,
  );
}
