import { useMemo, useState, type ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import { attempt, Refusal } from '../../../shared/edits/apply';
import { makeVariant, suggestConversions, suggestNames } from '../../../shared/edits/make-variant';
import { familyOf } from '../../../shared/family/families';
import { measuresIn } from '../../../shared/family/units-in-use';
import { distinctNameOf } from '../../../shared/labels/distinct-names';
import { findItem } from '../../../shared/profile/items';
import type { NodeDef } from '../../../shared/profile/model';
import { plural } from '../../../shared/text/words';
import { tryEdit } from '../../state/editing';
import { useLanguage } from '../../state/navigation';
import { readNow } from '../../state/reading';
import { CancelOr, Dialog } from '../../ui/dialog';
import { showDialog } from '../../ui/dialogs';
import { TextInput } from '../../ui/layout';
import { showSideBySide } from './compare-nodes';
import { ConversionTable } from './conversion-table';
import './variants.css';

/** Offers a copy of one of `nodes` in other units, and then shows it beside them. */
export function showMakeVariant(nodes: readonly NodeDef[]): void {
  void showDialog((done) => <VariantDialog nodes={nodes} close={() => done()} />);
}

function VariantDialog({ nodes, close }: { nodes: readonly NodeDef[]; close(): void }): ReactElement {
  const [{ design, table }] = useState(readNow);
  const language = useLanguage();
  const [node, setNode] = useState(nodes[0]!);
  const [conversions, setConversions] = useState(() => suggestConversions(design, node));
  const [typed, setTyped] = useState<{ id?: string; name?: string }>({});
  const [refusal, setRefusal] = useState<string>();
  const suggested = useMemo(() => suggestNames(design, table, node, conversions), [design, table, node, conversions]);
  const { id, name } = { ...suggested, ...typed };

  // What is shown is the edit itself, tried on the side. Typing a name changes nothing in it.
  const trial = useMemo(
    () => attempt(() => makeVariant(design, node, { ...suggested, language, conversions })),
    [design, node, suggested, language, conversions],
  );
  const made = trial instanceof Refusal ? undefined : trial;
  const copy = made && (findItem(made.profile, made.address) as NodeDef);
  const units = unique(conversions.map(({ to }) => to));
  const existing = familyOf(design, node.address)?.members.find((other) => {
    const theirs = measuresIn(design, other);
    return (
      other !== node &&
      units.length > 0 &&
      units.every((unit) => theirs.includes(unit)) &&
      other.contents.length === node.contents.length
    );
  });

  const submit = (): void => {
    const result = tryEdit((profile) =>
      makeVariant(profile, node, { id: id.trim(), name: name.trim(), language, conversions }),
    );
    if (result.refusal) return setRefusal(result.refusal);
    close();
    const ids = [...nodes.map((each) => each.id), id.trim()];
    showSideBySide(readNow().design.nodeDefs.filter((each) => ids.includes(each.id)));
  };
  const startFrom = (chosen: NodeDef): void => {
    setNode(chosen);
    setConversions(suggestConversions(design, chosen));
  };

  return (
    <Dialog
      title={nodes.length > 1 ? 'Make a variant' : `Make a variant of ${distinctNameOf(design, table, node).text}`}
      width={860}
      onCancel={close}
      onSubmit={submit}
      refusal={trial instanceof Refusal ? trial.message : refusal}
      actions={<CancelOr submit="Make the variant" disabled={!made} onCancel={close} />}
    >
      <div className="variant-names">
        {nodes.length > 1 && (
          <label className="captioned">
            <span className="caption">Copy of</span>
            <select
              className="input"
              value={nodes.indexOf(node)}
              onChange={({ target }) => startFrom(nodes[Number(target.value)]!)}
            >
              {nodes.map((each, index) => (
                <option key={each.address} value={index}>
                  {distinctNameOf(design, table, each).text}
                </option>
              ))}
            </select>
          </label>
        )}
        <TextInput label="Name" value={name} onChange={(text) => setTyped({ ...typed, name: text })} autoFocus />
        <TextInput label="Id" mono value={id} onChange={(text) => setTyped({ ...typed, id: text })} />
      </div>
      {existing && <p className="banner warning">{existing.id} is already a variant in these units.</p>}
      {conversions.length === 0 ? (
        <p className="banner">
          {node.id} has no editor in a single unit of temperature, length, speed, pressure, volume, flow or weight, so
          the variant will be a plain copy.
        </p>
      ) : (
        made && (
          <ConversionTable
            before={design}
            node={node}
            made={made}
            conversions={conversions}
            onChange={setConversions}
          />
        )
      )}
      {made && copy && (
        <p className="muted">
          Adds one node definition
          {made.profile.editors.length > design.editors.length &&
            ` and ${plural(made.profile.editors.length - design.editors.length, 'editor')}`}
          .{' '}
          {copy.nls === node.nls
            ? `It shares its labels with ${node.id}.`
            : 'It gets labels of its own, as some must read differently.'}{' '}
          Your plugin has to report its values in the new units.
        </p>
      )}
    </Dialog>
  );
}
