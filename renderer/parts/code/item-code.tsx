import type { ReactElement } from 'react';
import { keyOfSpot } from '../../../shared/code-edits/code-change';
import { mentionsOf } from '../../../shared/code-edits/mentions';
import { unknownsAbout } from '../../../shared/code-edits/untold';
import type { Named } from '../../../shared/edits/rename';
import type { Spot } from '../../../shared/plugin/facts';
import type { NodeItem } from '../../../shared/profile/model';
import { lineOfSpot } from '../../../shared/source/code-lines';
import { showInCode } from '../../state/code-places';
import { currentFacts, usePlugin } from '../../state/plugin';
import { latest } from '../../state/reading';
import type { MenuAction } from '../../ui/menu-button';
import { notify } from '../../ui/notices';
import { SpotList } from './spot-list';

/** Goes to one of the places that name an item, counted round and round from the most telling. */
export async function showMention(item: NodeItem, index = 0): Promise<void> {
  const mentions = mentionsOf(await currentFacts(), latest(item));
  const mention = mentions[index % mentions.length];
  if (!mention) return notify(`The code does not name ${item.id || 'it'}.`);
  const { role, spot, said } = mention;
  // A handler's function is not selected, so that a stray key does not replace all of it.
  const isElsewhere = role === 'handler' && (spot.path !== said.path || spot.start > said.start || spot.end < said.end);
  showInCode(isElsewhere ? { ...spot, end: spot.start } : said, item);
}

export function codeActions(item: Named): MenuAction[] {
  const { facts, files } = usePlugin.getState();
  if (item.kind === 'editor' || facts.classes.length === 0) return [];
  const [first] = mentionsOf(facts, item);
  const detail = first ? lineOfSpot(files, first.spot).place : 'not found there';
  return [{ text: 'Show in the code', detail, disabled: !first, run: () => void showMention(item) }];
}

/** The code that relies on items which are about to go. Undefined if none does. */
export async function dependentCode(items: readonly Named[]): Promise<ReactElement | undefined> {
  await currentFacts();
  const code = usePlugin.getState();
  const own = items.filter((item) => item.kind !== 'editor');
  const distinct = <T extends Spot>(spots: T[]): T[] => [...new Map(spots.map((at) => [keyOfSpot(at), at])).values()];
  const sure = distinct(own.flatMap((item) => mentionsOf(code.facts, item)).map(({ said }) => said));
  const unsure = distinct(own.flatMap((item) => unknownsAbout(code, item, 'id')));
  if (sure.length + unsure.length === 0) return undefined;
  const them = items.length > 1 ? 'them' : 'it';
  return (
    <>
      {sure.length > 0 && (
        <>
          <p>This code depends on {them}, and will stay as written:</p>
          <SpotList label="The code that depends on it" spots={sure} files={code.files} />
        </>
      )}
      {unsure.length > 0 && (
        <>
          <p>Whether this code depends on {them} could not be worked out:</p>
          <SpotList label="What could not be worked out" spots={unsure} files={code.files} />
        </>
      )}
    </>
  );
}
