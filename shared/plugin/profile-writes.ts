import type { ProfileWrite } from './facts';
import { distinct, keyOfSpot, spotOf } from './said';
import type { Of } from './syntax/tree';
import type { Evaluator } from './values/evaluator';
import { receiverOf } from './values/origins';
import { joinPath } from './values/program';
import { textOf } from './values/texts';
import { argumentOf, beside, GAP, type Term } from './values/value';
import { readWrittenKeys } from './written-keys';

type Call = Term<Of<'call'>>;

const OPENERS = ['open', 'openSync'];
const WRITERS = ['writeFile', 'writeFileSync', 'appendFile', 'appendFileSync', 'createWriteStream', 'write'];
const COPIERS = ['copy', 'copy2', 'copyfile', 'copyFile', 'copyFileSync', 'move', 'rename', 'renameSync', 'replace'];
const READERS = ['readFile', 'readFileSync', 'createReadStream', 'parse'];
const PROFILE_PATH = /^(?:[^\s<>]*[/\0])?(?:(nodedef|editor|nls)\/+([^/\s<>]*)|profile\/(version\.txt))$/i;

/** These are known by their name alone, where their folder is not. */
const USUAL_FILES = ['nodedef/nodedefs.xml', 'editor/editors.xml', 'nls/en_us.txt'];

function targetOf(path: string): string | undefined {
  const [, folder, name = '', version] = PROFILE_PATH.exec(path) ?? [];
  if (!folder)
    return version ?? USUAL_FILES.find((usual) => path.toLowerCase().endsWith(`${GAP}/${usual.split('/')[1]}`));
  if (name === '' || name.includes(GAP)) return `${folder}/`;
  return /\.(xml|txt)$/i.test(name) ? `${folder}/${name}` : undefined;
}

const stemOf = (path: string): string => /([^/.]*)[^/]*$/.exec(path)![1]!.toLowerCase();

/** The places where the code writes a file of its profile. */
export function readProfileWrites(evaluator: Evaluator): ProfileWrite[] {
  const callsOf = (names: readonly string[]): Call[] =>
    names.flatMap((name) => evaluator.callsNamed(name)).map((call) => ({ ...call, frame: { asksCallers: true } }));
  const texts = (term: Term | undefined): string[] =>
    term ? evaluator.evaluate(term).map((value) => textOf(value).replaceAll('\\', '/')) : [];

  const written: { call: Call; path: string; from?: string }[] = [];
  const read: { call: Call; path: string }[] = [];
  const note = (list: typeof written, call: Call, term: Term | undefined, from?: string): void => {
    for (const path of texts(term)) list.push({ call, path, from });
  };
  for (const call of callsOf(OPENERS)) {
    const isOnPath = texts(receiverOf(call)).some((path) => path.includes('/'));
    const isWriting = texts(argumentOf(call, isOnPath ? 0 : 1, 'mode')).some((mode) => /[wax+]/.test(mode));
    note(isWriting ? written : read, call, isOnPath ? receiverOf(call) : argumentOf(call, 0, 'file'));
  }
  for (const call of callsOf(WRITERS)) note(written, call, argumentOf(call, 0));
  for (const call of callsOf(['write_text', 'write_bytes'])) note(written, call, receiverOf(call));
  for (const call of callsOf(COPIERS)) {
    const to = argumentOf(call, 1, 'dst');
    if (texts(to).some(targetOf)) note(written, call, to, texts(argumentOf(call, 0, 'src'))[0]);
  }
  for (const call of callsOf(READERS)) note(read, call, argumentOf(call, 0));
  for (const call of callsOf(['read_text'])) note(read, call, receiverOf(call));

  const writes = written.flatMap(({ call, path, from }): ProfileWrite | [] => {
    const target = targetOf(path);
    if (target === undefined) return [];
    const sources = [
      ...(from ? [from] : []),
      ...read.map((one) => one.path).filter((one) => stemOf(one) === stemOf(target)),
    ];
    const source = sources
      .map((one) => one.replace(/^.*\0/, ''))
      .find(
        (one) => /\w\.\w+$/.test(one) && !one.endsWith('.tmp') && !(targetOf(one) === target && !/templ/i.test(one)),
      );
    const template = source && joinPath('../', source).replace(/^\.\.\/profile\//, '');
    const isAmending = !template && read.some((one) => targetOf(one.path) === target);
    const isFromCode = /^nls\/./i.test(target) && !template && !isAmending;
    const calls = written.filter((one) => targetOf(one.path) === target).map((one) => one.call);
    const keys = isFromCode && call === calls[0] ? readWrittenKeys(evaluator, calls) : undefined;
    return {
      ...spotOf(call),
      target,
      ...(template && { template }),
      ...(isAmending && { isAmending }),
      ...(keys && { keys }),
    };
  });
  const fillsProfile = (call: Call): boolean =>
    call.expr.args.slice(-1).some((to) => texts(beside(call, to)).some((path) => /(^|[/\0])profile\/?$/.test(path)));
  const sent = [
    ...callsOf(['updateJsonProfile']),
    ...callsOf(['copytree', 'cpSync', 'extractall']).filter(fillsProfile),
  ].map((call) => ({ ...spotOf(call), target: '' }));
  return distinct([...writes, ...sent], (write) => keyOfSpot(write) + write.target);
}
