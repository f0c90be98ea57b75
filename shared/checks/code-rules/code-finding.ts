import type { Driver, Handler, NodeClass, ParameterRead, Report, Said } from '../../plugin/facts';
import type { NodeDef, Profile } from '../../profile/model';
import type { Finding, Rule } from '../findings/problem';

/** The facts behind a finding, from which its fixes are made. */
export interface Cause {
  readonly nodeClass: NodeClass;
  /** Absent for `code-node-unknown`, and for an address of a class that matches none. */
  readonly node?: NodeDef;
  /** The id, key, unit, value or address that is at fault. Absent when the code lacks something. */
  readonly said?: Said<string | number>;
  /** The entry of `drivers` for the status, where there is one. */
  readonly driver?: Driver;
  readonly report?: Report;
  readonly handler?: Handler;
  readonly read?: ParameterRead;
}

/** Stands in a file of the code. `item` is the status, command or parameter if the profile has it, else its holder. */
export interface CodeFinding extends Finding {
  readonly code: NonNullable<Finding['code']>;
  readonly cause: Cause;
  /** The findings with one cause that this one stands for, each with its own message. */
  readonly merged?: readonly CodeFinding[];
}

export interface CodeRule extends Rule {
  check(profile: Profile): Iterable<CodeFinding>;
}
