import type { Result } from '../../../shared/basics/result';
import { ask } from '../../ui/dialog';
import { notify } from '../../ui/notices';

/** Runs an export and tells how it went. Where it would replace more than a profile, it asks first. */
export async function exportWithConsent(
  write: (replace: boolean) => Promise<Result<{ path: string }>>,
  note = '',
): Promise<void> {
  let result = await write(false);
  if (!result.ok && result.code === 'would-replace') {
    const answer = await ask(
      'Replace the whole file?',
      `${result.message} All that it holds would be lost.`,
      'Replace it',
      'Keep it',
    );
    if (answer !== 'Replace it') return;
    result = await write(true);
  }
  if (result.ok) notify(`Exported ${result.value.path}.${note}`);
  else notify(result.message, 'error');
}
