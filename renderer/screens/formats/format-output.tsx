import type { ReactElement } from 'react';
import type { FormatFault } from '../../../shared/program/format';
import type { ProgramLine } from '../../../shared/program/program-lines';
import { Section } from '../../ui/layout';

export function FaultMessage({ fault }: { fault: FormatFault | undefined }): ReactElement | undefined {
  return (
    fault && (
      <p className="error-text" role="alert">
        At character {fault.start + 1}: {fault.message}.
      </p>
    )
  );
}

export function TriedLine({ line }: { line: ProgramLine }): ReactElement {
  return (
    <output className="card tried-line mono" aria-label="Program line">
      {line.parts.map((part, index) => (
        <span key={index}>{part}</span>
      ))}
    </output>
  );
}

export function Readings({ rows }: { rows: readonly (readonly [when: string, line: string])[] }): ReactElement {
  return (
    <Section title="Every way it can read">
      <table className="readings">
        <tbody>
          {rows.map(([when, line], index) => (
            <tr key={index}>
              <td className="text muted">{when}</td>
              <td className="text mono">{line}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
