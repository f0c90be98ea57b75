import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { notify } from './notices';

export async function copyText(text: string, notice = 'Copied.'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(notice);
  } catch {
    notify('The clipboard is not available here. Select the text and copy it.', 'error');
  }
}

interface CopyButtonProps {
  label: string;
  text: string | undefined;
  /** Only the icon. */
  compact?: boolean;
}

export function CopyButton({ label, text, compact }: CopyButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={compact ? 'icon-button' : 'button'}
      aria-label={label}
      title={label}
      disabled={!text}
      onClick={() => void copyText(text!)}
    >
      <Copy />
      {!compact && label}
    </button>
  );
}
