import { addParameter } from '../../../shared/edits/add-items';
import { addNamedParameter, loneUnnamed } from '../../../shared/edits/name-parameters';
import { itemByPath, pathOfItem } from '../../../shared/profile/follow-items';
import type { Command, Parameter } from '../../../shared/profile/model';
import { readProfile } from '../../../shared/profile/read-profile';
import { useDocuments } from '../../state/documents';
import { edit } from '../../state/editing';
import { showItem } from '../../state/navigation';
import { latest } from '../../state/reading';
import { ask } from '../../ui/dialog';

const [NAME, KEEP] = ['Name it P1', 'Leave it unnamed'];

/** A plugin's code may read a parameter that is on disk. */
function isSaved(parameter: Parameter): boolean {
  const { saved, design, origin } = useDocuments.getState();
  return origin?.grant !== undefined && itemByPath(readProfile(saved, design), pathOfItem(parameter)) !== undefined;
}

/** When a second parameter joins, the unnamed one is named too, unless the author says that it is in use. */
export async function addParameterTo(target: Command): Promise<void> {
  const command = latest(target);
  const unnamed = loneUnnamed(command);
  const answer =
    unnamed && isSaved(unnamed)
      ? await ask(
          `Name the first parameter of ${command.id} too?`,
          <p>
            With a name it gets a label of its own, like the new one. But the plugin’s code must then read it by that
            name, and users’ programs that give it must be set again. Leave it unnamed if the plugin is released.
          </p>,
          NAME,
          KEEP,
        )
      : NAME;
  if (answer === undefined) return;
  const add = answer === NAME ? addNamedParameter : addParameter;
  showItem(edit((profile) => add(profile, command))?.address, command.parameters.length === 0 ? 'editor' : 'id');
}
