import type { ComponentProps, ReactElement } from 'react';
import { INDEX_UNIT, isListRange } from '../../../shared/editors/range-values';
import { PLAIN_NUMBER, suggestedRange } from '../../../shared/editors/suggested-ranges';
import { addEditor, freeEditorId } from '../../../shared/edits/add-items';
import { freePrefix } from '../../../shared/edits/value-names';
import type { Profile, RangeSpec } from '../../../shared/profile/model';
import { toIdentifier } from '../../../shared/text/words';
import { useDocuments } from '../../state/documents';
import { edit } from '../../state/editing';
import { follow, go, showItem } from '../../state/navigation';
import { Picker } from '../../ui/picker';
import type { Option } from '../../ui/search-list';

/** Whatever is to get an editor. */
export interface EditorTaker {
  /** The id of a status or parameter, which may suggest a unit. */
  readonly id: string;
  give(profile: Profile, editor: string): Profile;
}

/** The two kinds of new editor, under an id made from `name`. Choosing one gives it to `user` and opens it. */
export function newEditorOptions(name: string, user?: EditorTaker): Option[] {
  const { design } = useDocuments.getState();
  const id = freeEditorId(design, toIdentifier(name).slice(0, 24));
  const option = (text: string, spec: RangeSpec, field: string): Option => ({
    text,
    detail: id,
    choose() {
      const added = edit((given) => {
        const { profile, address } = addEditor(given, id, [spec]);
        return { address, profile: user ? user.give(profile, id) : profile };
      });
      showItem(added && `${added.address}/ranges/0`, field, user ? follow : go);
    },
  });
  const suggested = suggestedRange(user?.id ?? '');
  return [
    option('New number editor', isListRange(suggested) ? PLAIN_NUMBER : suggested, 'uom'),
    option('New list of names', { uom: `${INDEX_UNIT}`, subset: '0-1', nls: freePrefix(design, id) }, 'name-0'),
  ];
}

export function AddEditor(button: Pick<ComponentProps<'button'>, 'className' | 'children'>): ReactElement {
  return (
    <Picker
      {...button}
      label="Add editor"
      placeholder="Its name, such as Water Temp"
      options={(name) => newEditorOptions(name)}
    />
  );
}
