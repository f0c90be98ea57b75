import { LONGEST_ADDRESS } from '../basics/limits';
import { nameOf } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import type { Profile } from '../profile/model';
import { toIdentifier, uniqueNames } from '../text/words';
import { codeModelOf, type CodeModel } from './code-model';

/** A node definition's class, and the one node of it that a new plugin adds. */
export interface PluginNode {
  readonly model: CodeModel;
  /** Its file in `nodes/`, without the ending. */
  readonly module: string;
  readonly address: string;
  readonly name: string;
}

export interface PluginModel {
  readonly name: string;
  readonly nodes: readonly PluginNode[];
}

export const FIRST_VERSION = '1.0.0';

const LONGEST_NAME = 30;
/** Keeps an import on one line. */
const LONGEST_STEM = 24;
/** What Polyglot takes out of a node's name. */
const NOT_IN_A_NAME = /[<>`~!@#$%^&*(){}[\]?/\\;:"'\p{Cc}\p{Cs}]/gu;

/** Cuts each text to a length, and numbers those that would repeat. */
function shortNames(longest: number, gap = ''): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    for (let count = 1; ; count++) {
      const ending = count === 1 ? '' : `${gap}${count}`;
      const name = wanted.slice(0, longest - ending.length).replace(/[\s_\p{Cs}]+$/u, '') + ending;
      if (taken.size < taken.add(name).size) return name;
    }
  };
}

export function pluginModelOf(profile: Profile, name: string): PluginModel {
  const table = tableFor(profile.tables);
  const [addressFor, nameFor, stemFor] = [
    shortNames(LONGEST_ADDRESS),
    shortNames(LONGEST_NAME, ' '),
    shortNames(LONGEST_STEM),
  ];
  const classFor = uniqueNames(() => false);
  const nodes = [...new Map(profile.nodeDefs.map((node) => [node.id, node])).values()].map((node) => {
    const model = codeModelOf(profile, node);
    const id = toIdentifier(node.id).toLowerCase();
    const label = nameOf(table, node).replace(NOT_IN_A_NAME, ' ').replace(/\s+/g, ' ');
    return {
      model: { ...model, className: classFor(`${model.className.slice(0, -4).slice(0, LONGEST_STEM)}Node`) },
      // The ending keeps the module clear of reserved words, and of names that Windows keeps, such as `aux`.
      module: `${stemFor(id.replace(/_?node$/, '').replace(/^(?=\d|$)/, 'plugin'))}_node`,
      address: addressFor(id || 'node'),
      name: nameFor(label.replace(/^[\s_]+/, '') || 'Node'),
    };
  });
  return { name, nodes };
}
