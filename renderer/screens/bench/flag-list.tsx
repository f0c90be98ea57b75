import type { ReactElement } from 'react';
import type { Flag } from '../../../shared/host/plugin-run';
import { commandsOf } from '../../../shared/profile/items';
import type { Item, Profile } from '../../../shared/profile/model';
import { setView } from '../../state/code-places';
import { useDesign } from '../../state/documents';
import { follow, showItem } from '../../state/navigation';
import { useRun } from '../../state/run';
import { CodeLink } from './code-link';

/** The status or command that a flag is about, or the node definition that lacks it. */
function itemOf(profile: Profile, { nodeDefId, itemId }: Flag): (Item & { id: string }) | undefined {
  const node = profile.nodeDefs.findLast(({ id }) => id === nodeDefId);
  return node && ([...node.statuses, ...commandsOf(node)].find(({ id }) => id === itemId) ?? node);
}

function openItem({ address }: Item): void {
  setView('design');
  showItem(address, undefined, follow);
}

function NodeLink({ address }: { address: string }): ReactElement | undefined {
  const shown = useRun(
    ({ nodes }) => nodes.find((node) => [node.address, node.address.replace(/^n\d+_/, '')].includes(address))?.address,
  );
  if (shown === undefined) return undefined;
  return (
    <button className="link" onClick={() => useRun.setState({ tab: 'nodes', shown })}>
      Show the node
    </button>
  );
}

export function FlagList(): ReactElement {
  const [flags, design] = [useRun((run) => run.flags), useDesign()];
  if (flags.length === 0) {
    return (
      <p className="bench-page no-nodes muted">
        Nothing is flagged. Whatever disagrees with the profile is listed here, and so are bad addresses, names and
        values, exceptions and a crash.
      </p>
    );
  }
  return (
    <ul className="bench-page flags" aria-label="Flags" tabIndex={0}>
      {flags.map((flag, index) => {
        const item = itemOf(design, flag);
        return (
          <li key={index} className="row">
            <span className={/crash|exception/.test(flag.kind) ? 'badge error' : 'badge warning'}>{flag.kind}</span>
            <span className="grow lines">{flag.message}</span>
            {flag.count > 1 && <span className="muted small times">{flag.count.toLocaleString('en')} times</span>}
            {flag.address !== undefined && <NodeLink address={flag.address} />}
            {item && (
              <button className="link" onClick={() => openItem(item)}>
                Open {item.id}
              </button>
            )}
            {flag.at && <CodeLink at={flag.at} />}
          </li>
        );
      })}
    </ul>
  );
}
