// One file as text, for whatever no form shows and for files that do not parse.

import type { ReactElement } from 'react';
import { convertToUtf8 } from '../../../shared/edits/convert-encoding';
import { isLabelTemplate, isPluginPath, shownPath } from '../../../shared/files/plugin-file';
import { findFile, linesOf } from '../../../shared/files/positions';
import { WrittenBanner } from '../../parts/frame/written-banner';
import { CodePane } from '../../parts/monaco/code-pane';
import { SourcePane } from '../../parts/monaco/source-pane';
import { useDocuments } from '../../state/documents';
import { editText } from '../../state/editing';
import { showSource, useNavigation } from '../../state/navigation';

export function FileScreen(): ReactElement {
  const path = useNavigation((state) => state.place.target ?? '');
  const profile = useDocuments((state) => state.profile);
  const file = findFile(profile.files, path);
  const fault = profile.xmlFiles.find((xml) => xml.file === file)?.document.fault;
  return (
    <>
      <header className="screen-header row">
        <h1 className="clip file-title" tabIndex={-1}>
          <span className="mono">{shownPath(path)}</span>
        </h1>
        <span className="grow" />
        {file && fault ? (
          <button className="link error-text" title={fault.message} onClick={() => showSource(path, fault)}>
            Malformed at line {linesOf(file).positionAt(fault.start).line}
          </button>
        ) : (
          file && (
            <span className="muted small">
              {file.encoding.charset.toUpperCase() + (file.encoding.bom ? ' with BOM' : '')}
            </span>
          )
        )}
        {file && (file.encoding.charset !== 'utf-8' || file.encoding.bom) && (
          <button className="link" onClick={() => editText((given) => convertToUtf8(given, file))}>
            Convert to UTF-8
          </button>
        )}
      </header>
      <WrittenBanner paths={[path]} />
      <div className="panes">
        {file && isPluginPath(path) && !isLabelTemplate(path) ? <CodePane file={file} /> : <SourcePane path={path} />}
      </div>
    </>
  );
}
