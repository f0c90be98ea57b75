import { bundleStaleFor } from '../../../shared/checks/rules/bundle-stale';
import type { StaleBundle } from '../../../shared/files/stale-bundle';
import { host } from '../../host/host';
import { isDirty, useDocuments } from '../../state/documents';
import { setBundleRule } from '../../state/problems';
import { exportWithConsent } from './export-with-consent';

let shown: StaleBundle | undefined;

const openGrant = (): string | undefined => useDocuments.getState().origin?.grant?.id;

function show(bundle?: StaleBundle): void {
  // Every change runs the checks again.
  if (JSON.stringify(bundle) === JSON.stringify(shown)) return;
  shown = bundle;
  setBundleRule(bundleStaleFor(bundle, () => void exportBundle()));
}

/** Tells the checks how the `profile.zip` beside the open profile differs from the saved files. */
export async function lookAtBundle(): Promise<void> {
  const grant = openGrant();
  const result = grant === undefined ? undefined : await host.call('findStaleBundle', { grant });
  if (grant === openGrant()) show(result?.ok ? result.value.staleBundle : undefined);
}

async function exportBundle(): Promise<void> {
  const grant = openGrant();
  if (grant === undefined) return;
  const note = isDirty(useDocuments.getState()) ? ' Your unsaved edits are not in it.' : '';
  await exportWithConsent((replace) => host.call('exportBundle', { grant, replace }), note);
  await lookAtBundle();
}

useDocuments.subscribe(({ origin }, previous) => {
  if (origin?.grant?.id !== previous.origin?.grant?.id) show(undefined);
});
