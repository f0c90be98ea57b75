import { ChevronDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { findFile } from '../../../shared/files/positions';
import type { NodeClass, PluginFacts } from '../../../shared/plugin/facts';
import { likelyClassesOf } from '../../../shared/plugin/match-classes';
import type { NodeDef } from '../../../shared/profile/model';
import { CodePane } from '../../parts/monaco/code-pane';
import { useDocuments } from '../../state/documents';
import { useNavigation } from '../../state/navigation';
import { usePlugin } from '../../state/plugin';
import { Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { MenuButton } from '../../ui/menu-button';
import { GeneratedCode } from './generated-code';
import { NoClass } from './no-class';
import './code-view.css';

/** Outlasts an edit, which moves the class. */
const keyOf = ({ path, name }: NodeClass): string => `${path} ${name}`;

/** The class of a node definition, as it stands in the plugin's code. */
export function CodeView({ node }: { node: NodeDef }): ReactElement {
  const facts = usePlugin((state) => state.facts);
  const classes = likelyClassesOf(facts, node.id);
  const asked = useNavigation(({ reveal }) => (reveal && isPluginPath(reveal.path) ? reveal : undefined));
  const [last, setLast] = useState<NodeClass>();
  const holding = classes.find(
    ({ path, start, end }) => path === asked?.path && start <= asked.start && asked.end <= end,
  );
  const nodeClass = holding ?? classes.find((each) => last && keyOf(each) === keyOf(last)) ?? classes[0];
  if (nodeClass && nodeClass !== last) setLast(nodeClass);
  // A class that stops matching while the author types in it must stay on the screen.
  const path = asked?.path ?? (nodeClass ?? last)?.path;
  const file = useDocuments(({ profile }) => findFile(profile.files, path ?? ''));
  if (!file) return <NoClass node={node} />;

  const choose = (chosen: NodeClass): void => {
    useNavigation.setState({ reveal: undefined });
    setLast(chosen);
  };
  const isHere = nodeClass?.path === file.path;
  return (
    <>
      <div className="row code-heading">
        {!nodeClass ? (
          <span className="warning-text clip">{whyNoClass(facts, node, file.path)}</span>
        ) : classes.length > 1 ? (
          <MenuButton
            label={`Class: ${nodeClass.name}`}
            className="button"
            actions={() =>
              classes.map((each) => ({ text: each.name, detail: shownPath(each.path), run: () => choose(each) }))
            }
          >
            <strong className="mono">{nodeClass.name}</strong>
            <span className="muted">
              {classes.indexOf(nodeClass) + 1} of {classes.length} classes
            </span>
            <ChevronDown />
          </MenuButton>
        ) : (
          <strong className="mono clip">{nodeClass.name}</strong>
        )}
        <span className="muted mono clip">{shownPath(file.path)}</span>
        {nodeClass && !isHere && (
          <button className="link" onClick={() => choose(nodeClass)}>
            Show the class
          </button>
        )}
        <span className="grow" />
        <button
          className="link"
          title="A new class that agrees with the profile, to copy from"
          onClick={() => showGenerated(node)}
        >
          Generated code…
        </button>
      </div>
      <div className="panes">
        <CodePane
          file={file}
          marked={isHere ? nodeClass : undefined}
          markedId={isHere ? keyOf(nodeClass) : undefined}
        />
      </div>
    </>
  );
}

function whyNoClass({ read, unread }: PluginFacts, { id }: NodeDef, path: string): string {
  if (unread.some((file) => file.path === path)) return 'This file is not checked until it can be read.';
  return read.includes(path) ? `No class was found with the id ${id}.` : 'The plugin does not import this file yet.';
}

function showGenerated(node: NodeDef): void {
  void showDialog((done) => (
    <Dialog
      title={`A class that agrees with ${node.id}`}
      width={860}
      actions={<button className="button primary">Close</button>}
      onCancel={() => done()}
      onSubmit={() => done()}
    >
      <GeneratedCode node={node} />
    </Dialog>
  ));
}
