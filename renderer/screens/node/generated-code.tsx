import { useState, type ReactElement, type ReactNode } from 'react';
import { pluginLanguage } from '../../../shared/code-edits/generate-class';
import { codeModelOf } from '../../../shared/code/code-model';
import { javascriptClass } from '../../../shared/code/javascript';
import { pythonClass } from '../../../shared/code/python';
import type { CodeLanguage } from '../../../shared/plugin/facts';
import type { NodeDef } from '../../../shared/profile/model';
import { useDesign } from '../../state/documents';
import { usePlugin } from '../../state/plugin';
import { CopyButton } from '../../ui/copy-button';
import { Segmented } from '../../ui/segmented';

const WRITERS = { python: pythonClass, javascript: javascriptClass };

interface GeneratedCodeProps {
  node: NodeDef;
  /** What else can be done with the class, in the chosen language. */
  action?(language: CodeLanguage): ReactNode;
}

/** A class that agrees with the node definition as it is now. */
export function GeneratedCode({ node, action }: GeneratedCodeProps): ReactElement {
  const design = useDesign();
  const [language, setLanguage] = useState(() => pluginLanguage(design, usePlugin.getState().facts));
  const code = WRITERS[language](codeModelOf(design, node));
  return (
    <>
      <div className="row wrap">
        <Segmented
          label="Language"
          value={language}
          onChange={setLanguage}
          options={[
            ['python', 'Python (udi_interface)'],
            ['javascript', 'Node.js'],
          ]}
        />
        <span className="grow" />
        <CopyButton label="Copy the code" text={code} />
        {action?.(language)}
      </div>
      <pre className="card mono generated-code" role="region" aria-label="Generated code" tabIndex={0}>
        {code}
      </pre>
    </>
  );
}
