import type { ReactElement, ReactNode } from 'react';
import { ARIA } from './aria';
import { showDialog } from './dialogs';
import { useLater } from './later';

interface DialogProps {
  title: string;
  width?: number;
  onCancel(): void;
  /** Runs on Enter and on a submit button among the actions. */
  onSubmit?(): void;
  actions?: ReactNode;
  /** Why the last attempt to submit failed. */
  refusal?: string;
  /** Only the content, which a click outside dismisses. */
  bare?: boolean;
  children: ReactNode;
}

/** A dialog that opens over another loses its `autoFocus` to that one's focus trap. */
function keepFocus(form: HTMLFormElement | null): void {
  queueMicrotask(() => {
    if (form && !form.contains(document.activeElement))
      form.querySelector<HTMLElement>('[data-starts-focus], input, textarea, .primary')?.focus();
  });
}

export function Dialog({
  title,
  width = 480,
  onCancel,
  onSubmit,
  actions,
  refusal,
  bare,
  children,
}: DialogProps): ReactElement | null {
  const aria = useLater(ARIA);
  if (!aria) return null;
  const { Dialog: AriaDialog, Heading, Modal, ModalOverlay } = aria;
  return (
    <ModalOverlay isOpen isDismissable={bare} onOpenChange={() => onCancel()} className="overlay">
      <Modal className="modal">
        <AriaDialog aria-label={title} style={{ display: 'flex', outline: 'none' }}>
          {bare ? (
            children
          ) : (
            <form
              ref={keepFocus}
              className="dialog"
              style={{ width }}
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit?.();
              }}
            >
              <Heading level={2}>{title}</Heading>
              <div className="dialog-body stack">{children}</div>
              {refusal && (
                <p className="banner error" role="alert">
                  {refusal}
                </p>
              )}
              <div className="dialog-actions">{actions}</div>
            </form>
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface ActionsProps {
  submit: string;
  disabled?: boolean;
  autoFocus?: boolean;
  onCancel(): void;
}

export function CancelOr({ submit, onCancel, ...button }: ActionsProps): ReactElement {
  return (
    <>
      <button type="button" className="button" onClick={() => onCancel()}>
        Cancel
      </button>
      <button className="button primary" {...button}>
        {submit}
      </button>
    </>
  );
}

/** Asks a question with Cancel and the given answers. The last is the default. */
export function ask<Answer extends string>(
  title: string,
  body: ReactNode,
  ...answers: Answer[]
): Promise<Answer | undefined> {
  return showDialog<Answer>((done) => (
    <Dialog
      title={title}
      onCancel={() => done()}
      onSubmit={() => done(answers.at(-1))}
      actions={
        <>
          {answers.slice(0, -1).map((answer) => (
            <button key={answer} type="button" className="button aside" onClick={() => done(answer)}>
              {answer}
            </button>
          ))}
          <CancelOr submit={answers.at(-1)!} autoFocus onCancel={() => done()} />
        </>
      }
    >
      {body}
    </Dialog>
  ));
}
