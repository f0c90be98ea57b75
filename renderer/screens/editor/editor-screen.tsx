// The form of one editor, named or encoded: a card for each range, with the names of its values.

import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { findUnit } from '../../../shared/catalog/units';
import { withUnit } from '../../../shared/editors/range-changes';
import { resolveEditor, usersOf } from '../../../shared/editors/resolve-editor';
import { PLAIN_NUMBER } from '../../../shared/editors/suggested-ranges';
import { addRange, freeEditorId } from '../../../shared/edits/add-items';
import { convertToEncoded, convertToNamed } from '../../../shared/edits/edit-ranges';
import { rename } from '../../../shared/edits/rename';
import { nameOf } from '../../../shared/labels/labels';
import type { Editor } from '../../../shared/profile/model';
import { plural, toIdentifier } from '../../../shared/text/words';
import { NoNode } from '../../flows/nodes/no-node';
import { EditField } from '../../parts/fields/edit-field';
import { ItemMenu } from '../../parts/fields/item-menu';
import { Screen } from '../../parts/frame/screen';
import { UNIT_SEARCH, unitOptions } from '../../parts/pickers/unit-picker';
import { Marked } from '../../parts/problems/problem-marks';
import { useDesign } from '../../state/documents';
import { edit } from '../../state/editing';
import { identityOf } from '../../state/identity';
import { replacePlace, showItem, usePlacedItem, useTable } from '../../state/navigation';
import { Captioned } from '../../ui/layout';
import { Picker } from '../../ui/picker';
import { EncodedIdSection } from './encoded-id-section';
import { RangeCard } from './range-card';
import './editor.css';

export function EditorScreen(): ReactElement {
  const [design, editor] = [useDesign(), usePlacedItem()];
  if (editor?.kind !== 'editor') return <NoNode isFirst={false} />;

  const users = usersOf(design, editor.id);
  const convert = (id: string | undefined): ReactElement => (
    <button
      className="button"
      disabled={id === undefined || users.length === 0}
      title={`Puts the id wherever ${editor.id} is used, and removes the editor`}
      onClick={() =>
        edit((profile) => convertToEncoded(profile, editor, id)) &&
        replacePlace({ screen: 'encoded', target: users[0]!.address })
      }
    >
      {users.length === 0 ? 'Use it' : `Use it in ${plural(users.length, 'place')}`}
    </button>
  );
  return (
    <Screen
      title={<span className="mono">{editor.id}</span>}
      item={editor}
      path={editor.file.path}
      actions={<ItemMenu item={editor} />}
    >
      <div className="stack" data-address={editor.address}>
        <EncodedIdSection ranges={editor.ranges.map(({ spec }) => spec)} owner={editor.ranges[0]} convert={convert}>
          <Captioned caption="Id">
            <Marked at={{ item: editor, field: 'id' }}>
              <EditField
                label="Id"
                className="mono"
                data-field="id"
                value={editor.id}
                apply={(profile, id) => rename(profile, editor, id.trim())}
              />
            </Marked>
          </Captioned>
        </EncodedIdSection>
        {editor.ranges.map((range) => (
          <RangeCard key={identityOf(range)} owner={range} spec={range.spec} />
        ))}
        <AddRange editor={editor} />
      </div>
    </Screen>
  );
}

function AddRange({ editor }: { editor: Editor }): ReactElement {
  const add = (unit: number): void => {
    const spec = { ...PLAIN_NUMBER, ...withUnit(PLAIN_NUMBER, unit) };
    showItem(edit((profile) => addRange(profile, editor, spec))?.address, spec.subset ? 'subset' : 'min');
  };
  const taken = editor.ranges.map(({ spec }) => findUnit(spec.uom));
  const text = editor.ranges.length > 0 ? 'Add a range in another unit' : 'Add a range';
  return (
    <div>
      <Picker
        className="link"
        label={text}
        placeholder={UNIT_SEARCH}
        options={(query) => unitOptions(query, add, undefined, taken)}
      >
        <Plus /> {text}
      </Picker>
    </div>
  );
}

export function EncodedScreen(): ReactElement {
  const [design, table, user] = [useDesign(), useTable(), usePlacedItem()];
  if (user?.kind !== 'status' && user?.kind !== 'parameter') return <NoNode isFirst={false} />;
  const { kind, ranges } = resolveEditor(design, user.editor);
  if (kind !== 'encoded') return <NoNode isFirst={false} />;

  const makeNamed = (): void => {
    const id = freeEditorId(design, toIdentifier(nameOf(table, user)).slice(0, 24));
    showItem(edit((profile) => convertToNamed(profile, user.editor, id))?.address, 'id', replacePlace);
  };
  const uses = usersOf(design, user.editor).length;
  return (
    <Screen title={<span className="mono">{user.editor}</span>} item={user} path={user.file.path}>
      <EncodedIdSection
        ranges={ranges}
        owner={user}
        convert={() => (
          <button className="button" onClick={makeNamed}>
            Make it a named editor
          </button>
        )}
      />
      <RangeCard owner={user} spec={ranges[0]!} />
      <p className="muted">
        This editor is written as an encoded id{uses > 1 && `, and a change here applies to its ${uses} uses`}. Make it
        a named editor for a step, decimal bounds or a second unit.
      </p>
    </Screen>
  );
}
