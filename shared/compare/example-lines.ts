import { memoize } from '../basics/collections';
import { sampleOf, type Value } from '../editors/format-value';
import { resolveEditor } from '../editors/resolve-editor';
import { nameOf } from '../labels/labels';
import { nodeOf } from '../profile/items';
import type { Command, EditorUser, NodeItem } from '../profile/model';
import { actionLine, controlLine, statusLine, type LineContext } from '../program/program-lines';

/** One of the two versions, in the language that they are compared in. */
export type Side = Omit<LineContext, 'nodeName'>;

type LineOf = (item: NodeItem, example?: Value) => string | undefined;

/** A side's program lines. Many changes can share an editor or a command, so each sample is made once. */
export const exampleLines = memoize((side: Side): LineOf => {
  const samples = new WeakMap<object, Value>();
  const sample = (user: EditorUser): Value => {
    const editor = resolveEditor(side.profile, user.editor);
    if (!samples.has(editor)) samples.set(editor, sampleOf(side.table, editor.ranges));
    return samples.get(editor)!;
  };
  const contextOf = (item: NodeItem): LineContext => ({ ...side, nodeName: nameOf(side.table, nodeOf(item)) });
  const argumentsOf = ({ parameters }: Command): Map<string, Value> =>
    new Map(parameters.map((parameter) => [parameter.id, sample(parameter)]));
  const usualLine = memoize((command: Command) => actionLine(contextOf(command), command, argumentsOf(command)).text);

  return (item, example) => {
    if (item.kind === 'nodeDef') return undefined;
    if (item.kind === 'status') return statusLine(contextOf(item), item, 'is', example ?? sample(item)).text;
    const command = item.kind === 'parameter' ? item.command : item;
    if (command.list === 'sends') return controlLine(contextOf(item), command).text;
    if (!example) return usualLine(command);
    return actionLine(contextOf(item), command, argumentsOf(command).set(item.id, example)).text;
  };
});
