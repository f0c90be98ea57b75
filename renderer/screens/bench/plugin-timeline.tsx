import type { ReactElement } from 'react';
import { unique } from '../../../shared/basics/collections';
import type { TimelineEntry } from '../../../shared/host/plugin-run';
import { actionLine, controlLine } from '../../../shared/program/program-lines';
import type { VirtualNode } from '../../../shared/protocol/nodes';
import { toWords } from '../../../shared/text/words';
import { actOnPlugin } from '../../flows/run/plan';
import { useRun } from '../../state/run';
import { useDrawn, type Drawn } from './drawn-profile';
import { Timeline } from './timeline';

const LEVELS = ['DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL'];

/** The condition that a node's command would trigger, or the action that would have given it one. */
function programLine(drawn: Drawn, nodes: readonly VirtualNode[], { command }: TimelineEntry): string | undefined {
  const node = command && nodes.find(({ address }) => address === command.address);
  const nodeDef = node && drawn.profile.nodeDefs.findLast(({ id }) => id === node.nodeDefId);
  const declared = command && nodeDef?.[command.list].find(({ id }) => id === command.id);
  if (!node || !declared) return undefined;
  const context = { ...drawn, nodeName: node.name };
  return command.list === 'sends'
    ? `If ${controlLine(context, declared).text}`
    : actionLine(context, declared, new Map(command.values)).text;
}

export function PluginTimeline(): ReactElement {
  const { id, timeline, dropped, nodes, settings } = useRun();
  const drawn = useDrawn();
  return (
    <Timeline
      key={id}
      hasLog
      entries={timeline}
      dropped={dropped}
      hint="What the plugin says, what it is told and what it logs appear here."
      programLine={(entry) => programLine(drawn, nodes, entry)}
    >
      {settings && (
        <label className="row log-level">
          <span className="caption">Log level</span>
          <select
            className="input"
            value={settings.logLevel}
            onChange={({ target }) => void actOnPlugin({ kind: 'log-level', level: target.value })}
          >
            {unique([...LEVELS, settings.logLevel]).map((level) => (
              <option key={level} value={level}>
                {toWords(level)}
              </option>
            ))}
          </select>
        </label>
      )}
    </Timeline>
  );
}
