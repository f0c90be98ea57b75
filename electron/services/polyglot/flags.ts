import type { Flag, FlagKind } from '../../../shared/host/plugin-run';
import { cut } from './loose';

const MAX_OF_A_KIND = 50;
const MAX_MESSAGE = 500;

export type NewFlag = Omit<Flag, 'count'>;

/** Counts flags. Each kind has room of its own, so that a flood of one cannot hide a crash. */
export class Flags {
  private readonly kinds = new Map<FlagKind, { listed: Map<string, Flag>; unlisted: number }>();

  /** Flags with one `key` count as one, and the latest is shown. */
  add(flag: NewFlag, key = `${flag.at?.path}:${flag.at?.line} ${cut(flag.message, MAX_MESSAGE)}`, times = 1): void {
    const kind = this.kinds.get(flag.kind) ?? { listed: new Map<string, Flag>(), unlisted: 0 };
    this.kinds.set(flag.kind, kind);
    const count = (kind.listed.get(key)?.count ?? 0) + times;
    if (kind.listed.has(key) || kind.listed.size < MAX_OF_A_KIND)
      kind.listed.set(key, { ...flag, message: cut(flag.message, MAX_MESSAGE), count });
    else kind.unlisted += times;
  }

  withdraw(kind: FlagKind, key: string): void {
    this.kinds.get(kind)?.listed.delete(key);
  }

  list(): Flag[] {
    return [...this.kinds].flatMap(([kind, { listed, unlisted }]) => [
      ...listed.values(),
      ...(unlisted > 0 ? [{ kind, message: 'More of this kind are counted, but not listed.', count: unlisted }] : []),
    ]);
  }
}
