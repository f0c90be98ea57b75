// Problems as CI services read them.

import { version } from '../package.json';
import type { ProfileLocation } from '../electron/services/profiles/read-profile';
import type { Problem } from '../shared/checks/findings/problem';
import { linesOf } from '../shared/files/positions';
import { oneLine } from '../shared/text/words';
import { workingPath } from './working-path';

export interface Placed extends Pick<Problem, 'rule' | 'severity' | 'message'> {
  path: string;
  region?: { startLine: number; startColumn: number; endLine: number; endColumn: number };
}

/** A zip or a JSON profile has no line to point at, so its problems stand on the whole file. */
export function placeProblems(problems: readonly Problem[], given: string, location?: ProfileLocation): Placed[] {
  return problems.map(({ rule, severity, message, file, start, end }) => {
    const [from, to] = [linesOf(file).positionAt(start), linesOf(file).positionAt(end)];
    if (location?.kind !== 'folder') {
      const inside = location ? `${location.prefix}${file.path}:${from.line}:${from.column}: ` : '';
      return { rule, severity, message: inside + message, path: workingPath(given) };
    }
    const region = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
    return { rule, severity, message, path: workingPath(location.path, file.path), region };
  });
}

export function githubLine({ rule, severity, message, path, region }: Placed): string {
  const escape = (text: string, special: RegExp): string => oneLine(text.replace(special, encodeURIComponent));
  // GitHub takes columns only within one line.
  const columns = region?.startLine === region?.endLine && { col: region?.startColumn, endColumn: region?.endColumn };
  const properties = Object.entries({
    file: path,
    line: region?.startLine,
    endLine: region?.endLine,
    ...columns,
    title: rule,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${severity === 'hint' ? 'notice' : severity} ${properties.join(',')}::${escape(message, /[%\r\n]/g)}`;
}

export function sarifLog(problems: readonly Placed[]): object {
  const levelOf = ({ severity }: Placed): string => (severity === 'hint' ? 'note' : severity);
  const levels = new Map(problems.map((problem) => [problem.rule, levelOf(problem)]));
  const rules = [...levels].map(([id, level]) => ({ id, defaultConfiguration: { level } }));
  const results = problems.map((problem) => ({
    ruleId: problem.rule,
    ruleIndex: rules.findIndex(({ id }) => id === problem.rule),
    level: levelOf(problem),
    message: { text: problem.message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: problem.path.split('/').map(encodeURIComponent).join('/') },
          // GitHub refuses a result without a line.
          region: problem.region ?? { startLine: 1 },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'isy-profile', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}
