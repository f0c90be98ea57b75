import { attempt, Refusal } from '../../../shared/edits/apply';
import type { Grant } from '../../../shared/host/contract';
import type { FoundProfile } from '../../../shared/json/read-json';
import { toJsonProfile } from '../../../shared/json/to-json';
import { ownProfile } from '../../../shared/profile/read-profile';
import { listOf, plural } from '../../../shared/text/words';
import { mayGoOn } from '../../parts/problems/error-gate';
import { callOrTell } from '../../state/call-or-tell';
import { useDocuments } from '../../state/documents';
import { useNavigation } from '../../state/navigation';
import { unwrittenFiles } from '../../state/plugin';
import { ask, Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { filterOptions, SearchList } from '../../ui/search-list';
import { mayDiscard, showProfile } from './file-actions';
import { pickPlace } from './pick-place';

function orTell<T>(work: () => T): T | undefined {
  const result = attempt(work);
  if (!(result instanceof Refusal)) return result;
  notify(result.message, 'error');
  return undefined;
}

export async function exportJson(): Promise<void> {
  const exported = orTell(() =>
    toJsonProfile(ownProfile(useDocuments.getState().profile), useNavigation.getState().language),
  );
  if (!exported || !(await mayGoOn('Export'))) return;
  const { json, losses, warnings } = exported;
  const notes = (
    <>
      {warnings.concat(unwrittenFiles() ?? []).map((warning) => (
        <p key={warning} className="banner warning">
          {warning}
        </p>
      ))}
      {losses.length > 0 && <p className="banner warning">JSON cannot carry {listOf(losses, Infinity)}.</p>}
      <p>
        It needs IoX 6.0.6, PG3x 3.4.5 and udi_interface 3.4.5. Once a plugin sends JSON its static files are ignored,
        and its profile folder must go.
      </p>
    </>
  );
  const grant =
    (await ask('Export an IoX 6 JSON profile', notes, 'Export')) && (await pickPlace('export-json', 'profile.json'));
  const written = grant && (await callOrTell('writeText', { grant: grant.id, text: json }));
  if (written) notify(`Exported ${written.path}.`);
}

export async function importJson(): Promise<void> {
  const grant = (await mayDiscard()) && (await pickPlace('open-json'));
  if (grant) await openJson(grant);
}

/** The result has no place on disk yet, so Save asks for a folder. */
export async function openJson(grant: Grant): Promise<void> {
  const read = await callOrTell('readText', { grant: grant.id });
  if (!read) return;
  const [{ readJsonProfiles }, { fromJsonProfile }] = await Promise.all([
    import('../../../shared/json/read-json'),
    import('../../../shared/json/from-json'),
  ]);
  const found = orTell(() => readJsonProfiles(read.text, read.charset, grant.path));
  const chosen = found && (found.length === 1 ? found[0] : await chooseInstance(found));
  if (!chosen || !(await acceptsNotes(chosen))) return;
  const name = chosen.instance ? `Slot ${chosen.instance}` : grant.path.replace(/^.*[\\/]|\.json$/gi, '');
  showProfile({ name }, fromJsonProfile(chosen.profile));
  if (chosen.profile.nodedefs.some((node) => !node.name))
    notify('A controller’s reply does not hold the nodes’ names. Type them in.');
}

async function acceptsNotes({ notes }: FoundProfile): Promise<boolean> {
  const body = notes.map((note, index) => <p key={index}>{note}</p>);
  return notes.length === 0 || Boolean(await ask('Not everything is read as written', body, 'Import'));
}

function chooseInstance(found: readonly FoundProfile[]): Promise<FoundProfile | undefined> {
  return showDialog<FoundProfile>((done) => {
    const options = found.map((each) => ({
      text: `Slot ${each.instance}`,
      detail: `${plural(each.profile.nodedefs.length, 'node definition')}: ${listOf(each.profile.nodedefs.map(({ id }) => id))}`,
      choose: () => done(each),
    }));
    return (
      <Dialog bare title="Choose a plugin" onCancel={() => done()}>
        <div className="palette">
          <SearchList
            placeholder="The reply holds several plugins. Which one?"
            options={(query) => filterOptions(options, query)}
            onDone={() => {}}
          />
        </div>
      </Dialog>
    );
  });
}
