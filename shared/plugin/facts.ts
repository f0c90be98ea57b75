// What a plugin's code says, as plain data with its place in the source. Code is read, never run. Each language has a
// reader that gives these facts, and rules and screens see nothing else. What could not be worked out is marked so,
// and never raises an alarm.

import type { Span } from '../text/text-edit';
import { NO_SOURCE_FACTS, type SourceFacts } from './source-facts';

export type CodeLanguage = 'python' | 'javascript';

/** `path` is relative to the profile, as in `../nodes/zone.py`. Offsets count as JavaScript strings do. */
export interface Spot extends Span {
  readonly path: string;
}

/** A value, at the expression that gives it. */
export interface Said<T> extends Spot {
  readonly value: T;
  /** The one literal that spells the whole value, with its quotes (a JavaScript key may have none): the expression itself, or a constant's. */
  readonly literal?: Spot;
  /**
   * An id in an `isy-profile-node` comment. It has no quotes, and changing it does not change what the code computes.
   */
  readonly isFromComment?: boolean;
}

/** An id with `*` in an `isy-profile-node` comment. */
export interface Wildcard extends Said<string> {
  /** The ids and wildcards of other classes, which it does not cover. */
  readonly except: readonly string[];
}

/** The `drivers` or `commands` of a class, with what it inherits. */
export interface Listing<Entry> {
  readonly entries: readonly Entry[];
  /** False when the running code may add, drop or change entries in a way that could not be followed. */
  readonly isComplete: boolean;
  /** The running code may drop or replace these entries. */
  readonly mayShrink?: boolean;
  /** The ids that the library's class lists, where the plugin's lists none. */
  readonly implied?: readonly string[];
  /** The list or dictionary as written, brackets included, if there is just one that an entry could be added to. */
  readonly written?: Spot;
}

/** Spans the whole entry. */
export interface Driver extends Spot {
  readonly id: Said<string>;
  readonly uom?: Said<number>;
  /** In place of `uom`: the units that a lookup in a literal table can give. */
  readonly tableUnits?: readonly Said<number>[];
  readonly value?: Said<number | string>;
  /** Only some of the class's nodes may list it. */
  readonly isConditional?: boolean;
}

/**
 * The units that a lookup in a literal table can give to a status. Each stands at its use, with its `literal` in the
 * table.
 */
export interface TableUnits {
  readonly id: string;
  readonly units: readonly Said<number>[];
}

/** A handler's look at the command that it was given. */
export interface ParameterRead {
  /** As written, such as `TO.uom17`; `value` for the unnamed parameter. */
  readonly key: Said<string>;
  /** Empty for the unnamed parameter. */
  readonly id: string;
  readonly uom?: number;
  /** The handler fails when it is absent. */
  readonly isNeeded?: boolean;
  /** The handler first asks whether it is there. */
  readonly isProbed?: boolean;
}

/** Spans the whole entry of `commands`. */
export interface Handler extends Spot {
  readonly id: Said<string>;
  /** The function that runs, where it could be found. */
  readonly method?: Spot;
  readonly reads: readonly ParameterRead[];
}

/** A `setDriver`, `getDriver` or `reportCmd` on the node, or their kin. Spans the call. */
export interface Report extends Spot {
  readonly kind: 'set' | 'get' | 'event';
  readonly id: Said<string>;
  /** The literal values that it can pass; a conditional gives several. */
  readonly values: readonly Said<number | string>[];
  /** Absent when the call passes no unit. */
  readonly uom?: Said<number> | 'unknown';
  /** How many decimals the value is written with or rounded to. */
  readonly decimals?: Said<number>;
  /** The call stands in code that other classes inherit too. */
  readonly isShared: boolean;
  /** Its id comes from a table, and a test decides which of those are used. */
  readonly isDoubtful?: boolean;
}

/** Spans the function. */
export interface Method extends Spot {
  readonly name: string;
  /** How many parameters take a positional argument, with Python's `self` and without the rest parameter. */
  readonly parameterCount: number;
  /** It has `*args` or `...args`. */
  readonly hasRest: boolean;
}

/** An address that is computed, and that the controller may refuse. */
export interface RiskyAddress extends Spot {
  /** The length that it can reach. Absent for a MAC address that is used as it comes. */
  readonly length?: number;
}

/** The primary that a node is given, where that is itself the child of another node. */
export interface NestedPrimary extends Spot {
  readonly className: string;
}

/** A class that is made into nodes. Spans its definition. */
export interface NodeClass extends Spot {
  readonly name: string;
  readonly nameAt?: Spot;
  readonly language: CodeLanguage;
  /** No code was seen to make a node of it. */
  readonly isUnused?: boolean;
  /** Every node definition id that it can take. */
  readonly ids: readonly Said<string>[];
  /** Further ids, by pattern. Use `classesOf` and `nodeDefsOf`, which know both. */
  readonly wildcards?: readonly Wildcard[];
  /** How such an id begins, as `Heat` of `'Heat' + unit`. Good for finding a class, never for an alarm. */
  readonly idPrefixes?: readonly string[];
  /** The id in the class's body, where other code can replace it. */
  readonly defaultId?: string;
  /** It can also take an id that could not be worked out, and no comment says which. */
  readonly hasUnknownId?: boolean;
  readonly drivers: Listing<Driver>;
  readonly handlers: Listing<Handler>;
  readonly reports: readonly Report[];
  /** Those of its `setDriver` calls. */
  readonly tableUnits: readonly TableUnits[];
  readonly addresses: readonly Said<string>[];
  readonly riskyAddresses: readonly RiskyAddress[];
  readonly nestedPrimaries: readonly NestedPrimary[];
  /** What its nodes surely lack: any id, or the static `nodeDefId` by which the Node.js interface finds the class. */
  readonly lacks?: 'id' | 'nodeDefId';
  /** Those in its own body. */
  readonly methods: readonly Method[];
}

/** A place where the code makes a profile file while it runs. */
export interface ProfileWrite extends Spot {
  /** Relative to the profile. A folder such as `nodedef/` when the file's name is not known; empty for the whole profile. */
  readonly target: string;
  /** The file that it starts from, as in `../template/en_us.txt`. */
  readonly template?: string;
  /** It reads the file first, so it changes a part and keeps the rest. */
  readonly isAmending?: boolean;
  /** Where an NLS file is written from literal text: every key in it, with `*` for the parts that are computed. */
  readonly keys?: readonly string[];
}

/** A member of the `Interface` object that the library lacks, or that is used as what it is not. Spans its name. */
export interface MemberFault extends Spot {
  readonly name: string;
  readonly language: CodeLanguage;
  readonly fault: 'unknown' | 'not-called' | 'not-a-method' | 'not-a-collection' | 'obsolete';
}

/** A method that is subscribed to an event, and that its class lacks. Spans its name. */
export interface UndefinedCallback extends Spot {
  readonly name: string;
  readonly className: string;
  readonly event: string;
  /** A function around it puts off the failure until the event comes. */
  readonly isWrapped: boolean;
  /** The names that the class does have. */
  readonly candidates: readonly string[];
}

/** An expression whose value matters and could not be worked out. */
export interface Unknown extends Spot {
  readonly what: 'id' | 'drivers' | 'commands' | 'status' | 'event' | 'unit' | 'parameter';
  readonly className?: string;
  /** The status or event, where it is the node that could not be told. */
  readonly id?: string;
  /** A computed id whose class has an `isy-profile-node` comment. It matters to a rename, and no longer to a check. */
  readonly isExplained?: boolean;
}

export interface PluginFacts extends SourceFacts {
  readonly classes: readonly NodeClass[];
  readonly writes: readonly ProfileWrite[];
  readonly unknowns: readonly Unknown[];
  readonly memberFaults: readonly MemberFault[];
  readonly undefinedCallbacks: readonly UndefinedCallback[];
  /** The calls that load typed parameters, where no code saves them. */
  readonly unsavedTypedParams: readonly Spot[];
  /** The files that the entry point reaches, and that were read. */
  readonly read: readonly string[];
  /** The files that did not parse or are past a limit. */
  readonly unread: readonly { readonly path: string; readonly reason: string }[];
}

export const NO_FACTS: PluginFacts = {
  ...NO_SOURCE_FACTS,
  classes: [],
  writes: [],
  unknowns: [],
  memberFaults: [],
  undefinedCallbacks: [],
  unsavedTypedParams: [],
  read: [],
  unread: [],
};
