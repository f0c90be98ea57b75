import type { ReactNode } from 'react';
import { create } from 'zustand';

interface OpenDialog {
  readonly id: number;
  readonly content: ReactNode;
}

export const useDialogs = create<{ open: readonly OpenDialog[] }>(() => ({ open: [] }));

/** Closes the dialog. No answer means that the user cancelled. */
export type Done<Answer> = (answer?: Answer) => void;

let lastId = 0;

export function showDialog<Answer>(render: (done: Done<Answer>) => ReactNode): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const content = render((answer) => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
      resolve(answer);
    });
    useDialogs.setState(({ open }) => ({ open: [...open, { id, content }] }));
  });
}
