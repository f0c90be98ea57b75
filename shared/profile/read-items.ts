import type { ProfileFile } from '../files/profile-file';
import { attributeValue, elementsAt, isNamed, type XmlElement } from '../xml/tree';
import {
  RANGE_ATTRIBUTES,
  type Command,
  type CommandList,
  type Editor,
  type NodeDef,
  type NodeItem,
  type RangeSpec,
} from './model';

type Building<T> = { -readonly [Key in keyof T]: T[Key] };

const text = (element: XmlElement, name: string): string => attributeValue(element, name) ?? '';
const optionalText = (element: XmlElement, name: string): string | undefined => text(element, name) || undefined;

export const isTrue = (value: string | undefined): boolean => value !== undefined && /^\s*t(rue)?\s*$/i.test(value);

/** A file usually wraps its definitions, but a lone one may be the root itself. */
export const definitions = (root: XmlElement, name: string): XmlElement[] =>
  isNamed(root, name) ? [root] : elementsAt(root, name);

export function readNodeDefs(file: ProfileFile, root: XmlElement): NodeDef[] {
  return definitions(root, 'nodedef').map((element, index) => {
    const node: Building<NodeDef> = {
      kind: 'nodeDef',
      file,
      element,
      address: `${file.path}#${index}`,
      id: text(element, 'id'),
      nls: optionalText(element, 'nls'),
      statuses: [],
      accepts: [],
      sends: [],
      contents: [],
    };
    node.statuses = elementsAt(element, 'sts', 'st').map((element, index) => ({
      kind: 'status',
      file,
      element,
      address: `${node.address}/statuses/${index}`,
      node,
      id: text(element, 'id'),
      editor: text(element, 'editor'),
      hide: isTrue(attributeValue(element, 'hide')),
    }));
    node.accepts = readCommands(node, 'accepts');
    node.sends = readCommands(node, 'sends');
    const contents: NodeItem[] = [node, ...node.statuses];
    for (const command of node.accepts.concat(node.sends)) contents.push(command, ...command.parameters);
    node.contents = contents;
    return node;
  });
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
      optional: isTrue(attributeValue(element, 'optional')),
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
    const value = attributeValue(element, name);
    if (value !== undefined) spec[name] = value;
  }
  return spec;
}
