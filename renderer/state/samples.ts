import { use } from 'react';
import { create } from 'zustand';
import type { Value } from '../../shared/editors/format-value';
import { nameOf } from '../../shared/labels/labels';
import { tableOrMain } from '../../shared/nls/nls-table';
import type { Command, EditorUser, NodeDef } from '../../shared/profile/model';
import { sampleFor, type Arguments, type LineContext, type StatusOperator } from '../../shared/program/program-lines';
import { useDesign, useDocuments } from './documents';
import { useNavigation } from './navigation';
import { OtherProfile } from './reading';

/** What the author has tried in the preview. None of it is part of the profile. */
interface Samples {
  /** Null for an optional parameter that is left out. */
  readonly values: ReadonlyMap<string, Value | null>;
  readonly operator: StatusOperator;
  readonly nodeName: string;
  readonly deviceKey: string;
}

const initial: Samples = { values: new Map(), operator: 'is', nodeName: '', deviceKey: '' };

export const useSamples = create<Samples>(() => initial);

useDocuments.subscribe((state, previous) => state.session !== previous.session && useSamples.setState(initial));

// With the editor in the key, another editor starts from its own sample.
export const sampleKey = (user: EditorUser): string =>
  [user.node.id, user.kind === 'parameter' ? user.command.id : '', user.id, user.editor].join(' ');

export function setSample(user: EditorUser, value: Value | null): void {
  useSamples.setState(({ values }) => ({ values: new Map(values).set(sampleKey(user), value) }));
}

export interface Sampler {
  readonly context: LineContext;
  valueOf(user: EditorUser): Value;
  argumentsOf(command: Command): Arguments;
}

/**
 * Gives the sampler of any node definition, and redraws when a sample or the profile changes. A control that starts
 * from a status takes its `live` value, until the author tries another. On a live node an optional parameter starts
 * left out, or else On would send the present level, and leave a lamp that is off as it is.
 */
export function useSamplers(): (node: NodeDef, live?: ReadonlyMap<string, Value>) => Sampler {
  const [design, { values, nodeName, deviceKey }] = [useDesign(), useSamples()];
  const profile = use(OtherProfile) ?? design;
  const language = useNavigation((state) => state.language);
  const table = tableOrMain(profile.tables, language);
  return (node, live) => {
    const context = { profile, table, nodeName: nodeName || nameOf(table, node, deviceKey) };
    const valueOf = (user: EditorUser): Value => {
      const source = user.kind === 'parameter' ? node.statuses.find(({ id }) => id === user.init) : undefined;
      return (
        (values.size > 0 && values.get(sampleKey(user))) ||
        (source?.editor === user.editor ? (live?.get(source.id) ?? valueOf(source)) : sampleFor(context, user))
      );
    };
    const isGiven = (parameter: EditorUser): boolean =>
      live ? Boolean(values.get(sampleKey(parameter))) : values.get(sampleKey(parameter)) !== null;
    const argumentsOf = (command: Command): Arguments =>
      new Map(command.parameters.filter((p) => !p.optional || isGiven(p)).map((p) => [p.id, valueOf(p)]));
    return { context, valueOf, argumentsOf };
  };
}
