import { summarizeRanges } from '../../shared/editors/format-value';
import { encodedIdsInUse, resolveEditor } from '../../shared/editors/resolve-editor';
import { KIND_NAMES } from '../../shared/edits/rename';
import { shownPath } from '../../shared/files/plugin-file';
import { COMMAND_IDS, COMMANDS, type CommandId } from '../../shared/host/commands';
import { distinctPathOf } from '../../shared/labels/distinct-names';
import { nameOf } from '../../shared/labels/labels';
import { familiesOf } from '../../shared/family/families';
import { itemsIn } from '../../shared/profile/items';
import { go, placeOfEditor, showItem, showSource } from '../state/navigation';
import { readNow } from '../state/reading';
import { Dialog } from '../ui/dialog';
import { showDialog } from '../ui/dialogs';
import { filterOptions, SearchList, type Option } from '../ui/search-list';
import { focusHeading } from './keep-focus';
import { SCREEN_LINKS } from './screens';
import { shortcutText } from './shortcuts';

/** Goes to anything by id or label, and runs any command. */
export function showPalette(run: (id: CommandId) => void, canRun: (id: CommandId) => boolean): void {
  const commands = COMMAND_IDS.filter((id) => id !== 'go-to' && canRun(id)).map((id) => ({
    text: COMMANDS[id].menu === 'View' ? `View: ${COMMANDS[id].label}` : COMMANDS[id].label,
    detail: shortcutText(id),
    choose: () => run(id),
  }));
  // The focus goes along to the new screen, unless a field there takes it.
  const travelling = (option: Option): Option => ({
    ...option,
    choose() {
      option.choose();
      requestAnimationFrame(() => document.activeElement?.closest('.workspace') || focusHeading());
    },
  });
  const options = [...places().map(travelling), ...commands, ...details().map(travelling)];
  void showDialog((done) => (
    <Dialog bare title="Go to anything" onCancel={done}>
      <div className="palette">
        <SearchList
          placeholder="An id, a label, a file or a command"
          options={(query) => filterOptions(options, query)}
          onDone={done}
        />
      </div>
    </Dialog>
  ));
}

function places(): Option[] {
  const { design, table } = readNow();
  return [
    ...design.nodeDefs.map((node) => ({
      text: nameOf(table, node),
      detail: `node definition ${node.id}`,
      id: node.id,
      choose: () => showItem(node.address),
    })),
    ...[...design.editors.map(({ id }) => id), ...encodedIdsInUse(design)].map((id) => ({
      text: id,
      mono: true,
      detail: `editor · ${summarizeRanges(table, resolveEditor(design, id).ranges)}`,
      choose: () => go(placeOfEditor(design, id) ?? { screen: 'editor' }),
    })),
    ...familiesOf(design, table).map(({ title, members }) => ({
      text: `Variants of ${title}`,
      detail: members.map(({ id }) => id).join(', '),
      isMinor: true,
      choose: () => go({ screen: 'family', target: members[0]!.address }),
    })),
    ...SCREEN_LINKS.map(({ screen, title }) => ({ text: title, choose: () => go({ screen }) })),
    ...design.files.map(({ path }) => ({
      text: shownPath(path),
      mono: true,
      detail: 'file',
      choose: () => showSource(path),
    })),
  ];
}

function details(): Option[] {
  const { design, table } = readNow();
  const items = design.nodeDefs.flatMap((node) => itemsIn(node).slice(1)).filter(({ id }) => id !== '');
  return [
    ...items.map((item) => ({
      text: distinctPathOf(design, table, item),
      detail: `${KIND_NAMES[item.kind]} ${item.id}`,
      id: item.id,
      isMinor: true,
      choose: () => showItem(item.address),
    })),
    ...[...(table?.byKey.values() ?? [])].map(({ key, value }) => ({
      text: key,
      mono: true,
      detail: `= ${value}`,
      isMinor: true,
      choose: () => go({ screen: 'labels', target: key }),
    })),
  ];
}
