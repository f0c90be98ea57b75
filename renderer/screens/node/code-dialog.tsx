import { useState, type ReactElement } from 'react';
import { codeModelOf } from '../../../shared/code/code-model';
import { javascriptClass } from '../../../shared/code/javascript';
import { pythonClass } from '../../../shared/code/python';
import type { NodeDef } from '../../../shared/profile/model';
import { useDesign } from '../../state/documents';
import { CopyButton } from '../../ui/copy-button';
import { Dialog } from '../../ui/dialog';
import { showDialog, type Done } from '../../ui/dialogs';
import { Segmented } from '../../ui/segmented';

const WRITERS = { python: pythonClass, javascript: javascriptClass };

export const showCode = (node: NodeDef): void => void showDialog((done) => <CodeDialog node={node} done={done} />);

function CodeDialog({ node, done }: { node: NodeDef; done: Done<never> }): ReactElement {
  const [language, setLanguage] = useState<keyof typeof WRITERS>('python');
  const code = WRITERS[language](codeModelOf(useDesign(), node));
  const actions = (
    <>
      <CopyButton label="Copy the code" text={code} />
      <button className="button primary">Close</button>
    </>
  );
  return (
    <Dialog
      title={`The class that matches ${node.id}`}
      width={860}
      actions={actions}
      onCancel={() => done()}
      onSubmit={() => done()}
    >
      <Segmented
        label="Language"
        value={language}
        onChange={setLanguage}
        options={[
          ['python', 'Python (udi_interface)'],
          ['javascript', 'Node.js'],
        ]}
      />
      <pre className="card mono generated-code" role="region" aria-label="Code" tabIndex={0}>
        {code}
      </pre>
    </Dialog>
  );
}
