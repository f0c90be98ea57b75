import { Failure } from '../shared/basics/result';
import { codeModelOf, literal } from '../shared/code/code-model';
import { javascriptClass } from '../shared/code/javascript';
import { pythonClass } from '../shared/code/python';
import { requireReadable } from '../shared/edits/apply';
import type { CodeLanguage } from '../shared/plugin/facts';
import { pick } from './choose';
import { loadProfile, refusing } from './load-profile';
import { printAll } from './print';

const WRITERS = {
  python: { write: pythonClass, comment: '#' },
  javascript: { write: javascriptClass, comment: '//' },
};

export async function runCode(path: string, options: { language: CodeLanguage; node?: string }): Promise<number> {
  const { profile } = await loadProfile(path);
  refusing(path, () => requireReadable(profile, 'the code would be incomplete'));
  const nodes =
    options.node === undefined ? profile.nodeDefs : [pick(profile.nodeDefs, options.node, 'node definition')];
  if (nodes.length === 0) throw new Failure('bad-request', `${path} has no node definition to write a class for.`);
  const { write, comment } = WRITERS[options.language];
  const heading = (id: string): string => (nodes.length > 1 ? `${comment} ---- ${literal(id)} ----\n` : '');
  await printAll(nodes.map((node) => heading(node.id) + write(codeModelOf(profile, node))).join('\n\n'));
  return 0;
}
