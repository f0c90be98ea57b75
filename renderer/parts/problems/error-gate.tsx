import { isPluginPath } from '../../../shared/files/plugin-file';
import { plural } from '../../../shared/text/words';
import { usePanes } from '../../state/panes';
import { currentProblems } from '../../state/problems';
import { ask } from '../../ui/dialog';
import { showProblem } from './fix-actions';

const SHOWN = 4;

/** True when the profile has no errors, or the author chooses to go on with them. */
export async function mayGoOn(verb: 'Export' | 'Upload'): Promise<boolean> {
  const errors = currentProblems().filter(({ severity, file }) => severity === 'error' && !isPluginPath(file.path));
  if (errors.length === 0) return true;
  const list = (
    <ul className="stack">
      {errors.slice(0, SHOWN).map(({ message }, index) => (
        <li key={index} className="banner error">
          {message}
        </li>
      ))}
      {errors.length > SHOWN && <li className="muted">And {errors.length - SHOWN} more.</li>}
    </ul>
  );
  const answer = await ask(
    `The profile has ${plural(errors.length, 'error')}`,
    list,
    `${verb} anyway`,
    'Show the first',
  );
  if (answer === 'Show the first') {
    usePanes.setState({ showProblems: true });
    showProblem(errors[0]!);
  }
  return answer === `${verb} anyway`;
}
