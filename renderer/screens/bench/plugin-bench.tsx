import { Settings2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { actOnPlugin, refreshPlan } from '../../flows/run/plan';
import { setUpRun } from '../../flows/run/run-actions';
import { Phase } from '../../flows/run/run-summary';
import { useRun, type Run } from '../../state/run';
import { Segmented } from '../../ui/segmented';
import { Configuration } from './configuration';
import { FlagList } from './flag-list';
import { OwnProfile } from './own-profile';
import { PluginNodes } from './plugin-nodes';
import { RunBanners } from './run-banners';

const CALLS = [
  ['short-poll', 'Short poll'],
  ['long-poll', 'Long poll'],
  ['discover', 'Discover'],
] as const;

const PAGES = { nodes: PluginNodes, configuration: Configuration, flags: FlagList, profile: OwnProfile };

const counted = (title: string, count: number): string => (count > 0 ? `${title} ${count}` : title);

/** The bench for the author's own plugin. */
export function PluginBench(): ReactElement {
  const isRunning = useRun((run) => run.phase === 'running');
  const nodes = useRun((run) => run.nodes.length);
  const flags = useRun((run) => run.flags.length);
  const hasOwnProfile = useRun((run) => run.ownProfile !== undefined);
  const hasUnapplied = useRun((run) => Object.values(run.unapplied).some(Boolean));
  const tab = useRun((run) => (run.tab === 'profile' && !run.ownProfile ? 'nodes' : run.tab));
  useEffect(() => {
    void refreshPlan().then((setup) => typeof setup === 'string' && useRun.setState({ refusal: setup }));
  }, []);
  const Page = PAGES[tab];
  return (
    <div className="plugin-bench">
      <div className="row wrap bench-bar">
        <Segmented<Run['tab']>
          label="Page"
          value={tab}
          onChange={(chosen) => useRun.setState({ tab: chosen })}
          options={[
            ['nodes', counted('Nodes', nodes)],
            ['configuration', hasUnapplied ? 'Configuration (not applied)' : 'Configuration'],
            ['flags', counted('Flags', flags)],
            ...(hasOwnProfile ? [['profile', 'Its own profile'] as const] : []),
          ]}
        />
        <span className="grow" role="status" aria-label="The plugin">
          <Phase />
        </span>
        {CALLS.map(([kind, label]) => (
          <button key={kind} className="button" disabled={!isRunning} onClick={() => void actOnPlugin({ kind })}>
            {label}
          </button>
        ))}
        <button className="icon-button" aria-label="How it runs" title="How it runs" onClick={() => void setUpRun()}>
          <Settings2 />
        </button>
      </div>
      <RunBanners />
      <Page />
    </div>
  );
}
