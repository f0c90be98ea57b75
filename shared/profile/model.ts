// The model: node definitions, editors and tables, each item with its place in the text.

import type { ProfileFile } from '../files/profile-file';
import type { NlsTable } from '../nls/nls-table';
import type { XmlDocument, XmlElement } from '../xml/tree';

/** Everything here is derived from the files' text and never changed; an edit makes a new `Profile`. */
export interface Profile {
  /** Its own, and after them those of the plugin around it. */
  readonly files: readonly ProfileFile[];
  readonly xmlFiles: readonly XmlFile[];
  readonly nodeDefs: readonly NodeDef[];
  readonly editors: readonly Editor[];
  /** One table for each file in `nls/`, and for each template whose file there is yet to be written. */
  readonly tables: readonly NlsTable[];
  readonly version: string | undefined;
  /** Known from the plugin's code, and handed on from one version of the profile to the next. */
  readonly templates?: readonly LabelTemplate[];
}

/** A file of the plugin, from which it writes the NLS file `target` while it runs. */
export interface LabelTemplate {
  readonly path: string;
  readonly target: string;
}

export interface XmlFile {
  readonly file: ProfileFile;
  readonly kind: 'nodedef' | 'editor' | 'linkdef';
  readonly document: XmlDocument;
  readonly nodeDefs: readonly NodeDef[];
  readonly editors: readonly Editor[];
}

interface Located {
  readonly file: ProfileFile;
  readonly element: XmlElement;
  /** The item's position, such as `nodedef/a.xml#2/accepts/0`. Unlike an id, it is unique and survives a rename. */
  readonly address: string;
}

export interface NodeDef extends Located {
  readonly kind: 'nodeDef';
  readonly id: string;
  /** The scope of its NLS keys. */
  readonly nls: string | undefined;
  readonly statuses: readonly Status[];
  readonly accepts: readonly Command[];
  readonly sends: readonly Command[];
  /** Itself and everything inside it. */
  readonly contents: readonly NodeItem[];
}

export interface Status extends Located {
  readonly kind: 'status';
  readonly node: NodeDef;
  readonly id: string;
  readonly editor: string;
  readonly hide: boolean;
}

export type CommandList = 'accepts' | 'sends';

export interface Command extends Located {
  readonly kind: 'command';
  readonly node: NodeDef;
  readonly list: CommandList;
  readonly id: string;
  readonly parameters: readonly Parameter[];
}

export interface Parameter extends Located {
  readonly kind: 'parameter';
  readonly node: NodeDef;
  readonly command: Command;
  /** Empty for the unnamed parameter. */
  readonly id: string;
  readonly editor: string;
  readonly init: string | undefined;
  readonly optional: boolean;
  readonly nls: string | undefined;
}

export interface Editor extends Located {
  readonly kind: 'editor';
  readonly id: string;
  readonly ranges: readonly Range[];
}

export const RANGE_ATTRIBUTES = ['uom', 'subset', 'prec', 'min', 'max', 'step', 'nls'] as const;

/** A range's attributes as written, whether in an editor or implied by an encoded id. */
export type RangeSpec = { readonly [Name in (typeof RANGE_ATTRIBUTES)[number]]?: string };

export interface Range extends Located {
  readonly kind: 'range';
  readonly editor: Editor;
  readonly spec: RangeSpec;
}

export type NodeItem = NodeDef | Status | Command | Parameter;
export type Item = NodeItem | Editor | Range;
/** What can name an editor. */
export type EditorUser = Status | Parameter;
