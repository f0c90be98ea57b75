/** What the XML files may hold. Checks, completion and hovers all read this one table. */
export interface ElementSchema {
  /** As it is usually spelled. */
  readonly name: string;
  readonly help: string;
  /** Each attribute with what it means. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Written ahead of time when the element is completed. */
  readonly required: readonly string[];
  readonly children: readonly ElementSchema[];
}

function element(
  name: string,
  help: string,
  children: ElementSchema[] = [],
  required: Record<string, string> = {},
  optional: Record<string, string> = {},
): ElementSchema {
  const attributes = new Map(Object.entries({ ...required, ...optional }));
  return { name, help, children, attributes, required: Object.keys(required) };
}

const UNKNOWN = 'Seen in the vendor’s own files; its effect is not documented.';
const EDITOR = 'The editor that gives its unit and values: a name, or an encoded id such as _17_1.';
const PARAMETER_ID = 'The parameter’s name. One parameter of a command may leave it empty.';

const parameter = element(
  'p',
  'A value that the command takes.',
  [],
  { id: PARAMETER_ID, editor: EDITOR },
  {
    init: 'The status whose present value the parameter starts from. It is not a default value.',
    optional: 'T lets programs leave the parameter out.',
    nls: 'Takes the label from GEN-<nls>-NAME ahead of every other key.',
  },
);
const command = element(
  'cmd',
  'A command.',
  [parameter],
  { id: 'The command’s name, such as DON.' },
  { native: UNKNOWN },
);
const status = element(
  'st',
  'A value that the node reports.',
  [],
  { id: 'A driver control such as ST or GV0, or an id of your own.', editor: EDITOR },
  { hide: 'T leaves it out of the node’s page; programs can still use it.' },
);
const link = element(
  'link',
  'A kind of scene link.',
  [],
  { linkdef: 'The id of a link definition.' },
  { gid: UNKNOWN },
);

/** A leftover from before firmware 5.0.4 that is harmless while empty. */
export const INLINE_EDITORS = element('editors', 'No longer used.');

const nodeDef = element(
  'nodeDef',
  'One kind of node.',
  [
    element('sts', 'The values that the node reports.', [status]),
    element('cmds', 'The node’s commands.', [
      element('sends', 'The events that the node raises, for programs and scenes.', [command]),
      element('accepts', 'The commands that users and programs can give the node.', [command]),
    ]),
    element('links', 'The scene links that the node supports.', [
      element('ctl', 'Links as a controller.', [link]),
      element('rsp', 'Links as a responder.', [link]),
    ]),
    INLINE_EDITORS,
  ],
  { id: 'What the plugin’s code calls this kind of node.', nls: 'The scope of its NLS keys, as in ST-<nls>-GV0-NAME.' },
  { nodeType: UNKNOWN, eventMap: UNKNOWN },
);

const range = element(
  'range',
  'The values of an editor in one unit: a subset, or min and max.',
  [],
  { uom: 'The unit of measure.' },
  {
    subset: 'Whole numbers and runs in rising order, as in 0-5,7.',
    min: 'The lowest value, as the user sees it.',
    max: 'The highest value, as the user sees it.',
    step: 'How far one click of a spinner moves the value.',
    prec: 'The decimal places of a value that users choose. A status shows as it was reported.',
    nls: 'The prefix of the keys that name values, as in <nls>-0.',
    init: UNKNOWN,
    id: 'In an example of the manual; it has no known effect.',
  },
);
const editor = element('editor', 'The values that a status or parameter can take.', [range], {
  id: 'The name that statuses and parameters refer to.',
});

const linkParameter = element(
  'p',
  'A setting of the link.',
  [element('init', 'Its starting value.', [], { val: 'The value.', uom: 'Its unit.' })],
  { id: PARAMETER_ID, editor: EDITOR },
  { optional: 'T lets a scene leave the setting out.', nls: 'Takes the label from GEN-<nls>-NAME.' },
);
const linkDef = element(
  'linkdef',
  'A kind of scene link.',
  [linkParameter],
  { id: 'The name that node definitions refer to.', protocol: 'Two nodes can link when they share it.' },
  { cmd: 'true allows any command of the responder, in place of parameters.' },
);

export const ROOTS = {
  nodedef: element('nodeDefs', 'The node definitions of this file.', [nodeDef]),
  editor: element('editors', 'The editors of this file.', [editor]),
  linkdef: element('linkdefs', 'The link definitions of this file.', [linkDef]),
};

export const FLAG_ATTRIBUTES = ['hide', 'optional'];

export const childSchema = (parent: ElementSchema, name: string): ElementSchema | undefined =>
  parent.children.find((child) => child.name === name) ??
  parent.children.find((child) => child.name.toLowerCase() === name.toLowerCase());

/** The schema of the innermost of nested elements. A lone definition may be the root itself. */
export function schemaAt(
  kind: keyof typeof ROOTS,
  [root = '', ...inner]: readonly string[],
): ElementSchema | undefined {
  const outer = childSchema(ROOTS[kind], root) ?? ROOTS[kind];
  return inner.reduce<ElementSchema | undefined>((schema, name) => schema && childSchema(schema, name), outer);
}
