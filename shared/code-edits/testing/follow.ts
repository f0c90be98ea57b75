import { rename, setEditor } from '../../edits/rename';
import { createPluginReader } from '../../plugin/read-plugin';
import { linter, loadParserPart } from '../../plugin/testing/plugins';
import { lineOfSpot } from '../../source/code-lines';
import { catchUpCode } from '../catch-up';
import { applyCodeChange } from '../code-change';
import { driftTo, noDrift } from '../drift';

export const reader = createPluginReader(loadParserPart, linter);

/** By ids: `pool`, `pool GV1`, `pool HEAT TO`. */
function itemAt(profile, path) {
  const [nodeId, id, parameter] = path.split(' ');
  const node = profile.nodeDefs.find((each) => each.id === nodeId);
  if (id === undefined) return node;
  const item = [...node.statuses, ...node.accepts, ...node.sends].find((each) => each.id === id);
  return parameter === undefined ? item : item.parameters.find((each) => each.id === parameter);
}

export const renaming = (path, id) => (profile) => rename(profile, itemAt(profile, path), id);

export const inUnit = (path, unit) => (profile) => setEditor(profile, itemAt(profile, path), `_${unit}_0`);

/** What the designer offers for a drift: the profile with the sure edits made, and the lines that it lists. */
export async function offerFor(drift, profile = drift.now) {
  const { files } = profile;
  const code = { facts: await reader.read(files), files };
  const change = await catchUpCode(reader, code, drift);
  return {
    code,
    change,
    edited: applyCodeChange(profile, change),
    listed: change.notes.map((note) => lineOfSpot(files, note).text),
    reasons: change.notes.map(({ reason }) => reason),
    uses: change.notes.flatMap(({ use }) => (use ? lineOfSpot(files, use).text : [])),
  };
}

/** The offer after some steps, each a function from a profile to the next. */
export function follow(profile, ...steps) {
  let now = profile;
  let drift = noDrift(profile);
  for (const step of steps) {
    now = step(now);
    drift = driftTo(drift, now, true);
  }
  return offerFor(drift, now);
}
