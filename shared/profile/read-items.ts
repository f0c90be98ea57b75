import type { ProfileFile } from '../files/profile-file';
import { originalOf } from '../xml/moved-element';
import { attributeValue, elementsAt, isNamed, type XmlElement } from '../xml/tree';
import {
  RANGE_ATTRIBUTES,
  type Command,
  type CommandList,
  type Editor,
  type NodeDef,
  type NodeItem,
  type RangeSpec,
  type Status,
} from './model';

type Building<T> = { -readonly [Key in keyof T]: T[Key] };

const valueOf = (element: XmlElement, name: string): string | undefined => attributeValue(originalOf(element), name);
const text = (element: XmlElement, name: string): string => valueOf(element, name) ?? '';
const optionalText = (element: XmlElement, name: string): string | undefined => text(element, name) || undefined;

export const isTrue = (value: string | undefined): boolean => value !== undefined && /^\s*t(rue)?\s*$/i.test(value);

/** A file usually wraps its definitions, but a lone one may be the root itself. */
export const definitions = (root: XmlElement, name: string): XmlElement[] =>
  isNamed(root, name) ? [root] : elementsAt(root, name);

export const readNodeDefs = (file: ProfileFile, root: XmlElement): NodeDef[] =>
  definitions(root, 'nodedef').map((element, index) => new LazyNodeDef(file, element, `${file.path}#${index}`));

type Inside = Pick<NodeDef, 'statuses' | 'accepts' | 'sends' | 'contents'>;

/** Reads its inside on first use, as a keystroke needs few of a file's node definitions. */
class LazyNodeDef implements NodeDef {
  readonly kind = 'nodeDef';
  readonly id: string;
  readonly nls: string | undefined;
  private inside?: Inside;

  constructor(
    readonly file: ProfileFile,
    readonly element: XmlElement,
    readonly address: string,
  ) {
    this.id = text(element, 'id');
    this.nls = optionalText(element, 'nls');
  }

  get statuses(): Inside['statuses'] {
    return this.read().statuses;
  }

  get accepts(): Inside['accepts'] {
    return this.read().accepts;
  }

  get sends(): Inside['sends'] {
    return this.read().sends;
  }

  get contents(): Inside['contents'] {
    return this.read().contents;
  }

  private read(): Inside {
    if (this.inside) return this.inside;
    const [statuses, accepts, sends] = [readStatuses(this), readCommands(this, 'accepts'), readCommands(this, 'sends')];
    const contents: NodeItem[] = [this, ...statuses];
    for (const command of accepts.concat(sends)) contents.push(command, ...command.parameters);
    return (this.inside = { statuses, accepts, sends, contents });
  }
}

function readStatuses(node: NodeDef): Status[] {
  return elementsAt(node.element, 'sts', 'st').map((element, index) => ({
    kind: 'status',
    file: node.file,
    element,
    address: `${node.address}/statuses/${index}`,
    node,
    id: text(element, 'id'),
    editor: text(element, 'editor'),
    hide: isTrue(valueOf(element, 'hide')),
  }));
}

function readCommands(node: NodeDef, list: CommandList): Command[] {
  const { file } = node;
  return elementsAt(node.element, 'cmds', list, 'cmd').map((element, index) => {
    const address = `${node.address}/${list}/${index}`;
    const id = text(element, 'id');
    const command: Building<Command> = { kind: 'command', file, element, address, node, list, id, parameters: [] };
    command.parameters = elementsAt(element, 'p').map((element, index) => ({
      kind: 'parameter',
      file,
      element,
      address: `${address}/parameters/${index}`,
      node,
      command,
      id: text(element, 'id'),
      editor: text(element, 'editor'),
      init: optionalText(element, 'init'),
      optional: isTrue(valueOf(element, 'optional')),
      nls: optionalText(element, 'nls'),
    }));
    return command;
  });
}

export function readEditors(file: ProfileFile, root: XmlElement): Editor[] {
  return definitions(root, 'editor').map((element, index) => {
    const address = `${file.path}#${index}`;
    const editor: Building<Editor> = { kind: 'editor', file, element, address, id: text(element, 'id'), ranges: [] };
    editor.ranges = elementsAt(element, 'range').map((element, index) => ({
      kind: 'range',
      file,
      element,
      address: `${address}/ranges/${index}`,
      editor,
      spec: readRangeSpec(element),
    }));
    return editor;
  });
}

export function readRangeSpec(element: XmlElement): RangeSpec {
  const spec: Building<RangeSpec> = {};
  for (const name of RANGE_ATTRIBUTES) {
    const value = valueOf(element, name);
    if (value !== undefined) spec[name] = value;
  }
  return spec;
}
