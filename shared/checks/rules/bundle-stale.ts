import type { StaleBundle } from '../../files/stale-bundle';
import type { Profile } from '../../profile/model';
import { listOf } from '../../text/words';
import { nameSpan } from '../../xml/tree';
import type { Rule, Site } from '../findings/problem';

function describe(bundle: StaleBundle): string {
  if ('unreadable' in bundle) return 'cannot be read as a profile, so nobody can install it';
  const { changed, missing, extra } = bundle;
  const differences = [
    changed.length > 0 && `differs in ${listOf(changed)}`,
    missing.length > 0 && `lacks ${listOf(missing)}`,
    extra.length > 0 && `also holds ${listOf(extra)}`,
  ];
  return `${differences.filter(Boolean).join('; it ')}. Whoever installs it gets another profile than this one`;
}

/** The zip has no line of its own. A place that stays put, whatever differs, lets a comment silence the rule. */
function siteOf({ nodeDefs: [node], files: [file] }: Profile): Site | undefined {
  return node ? { ...nameSpan(node.element), file: node.file } : file && { file, start: 0, end: 0 };
}

/** The rule for what was found on disk. */
export const bundleStaleFor = (bundle?: StaleBundle, exportAgain?: () => void): Rule => ({
  id: 'bundle-stale',
  severity: 'warning',
  *check(profile) {
    const site = siteOf(profile);
    if (!bundle || !site) return;
    yield {
      ...site,
      message: `The profile.zip beside profile/ ${describe(bundle)}. Export it again.`,
      fixes: [exportAgain && { title: 'Export profile.zip again', needsJudgement: true, run: exportAgain }],
    };
  },
});

/** Finds nothing: a caller that can see the disk puts `bundleStaleFor` in its place. */
export const bundleStale = bundleStaleFor();
