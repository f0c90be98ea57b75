import { replaceValue } from '../../nls/edit-table';
import type { Command } from '../../profile/model';
import { parseCommandFormat, trailingGroup, writeCommandFormat, type FormatGroup } from '../../program/format';
import { nearMiss } from '../../text/near-miss';
import { writtenFormats, type WrittenFormat } from '../findings/formats';
import type { Finding, Fix, Rule } from '../findings/problem';
import { deleting } from '../findings/sites';

const describe = (id: string): string => (id === '' ? 'an unnamed parameter' : `the parameter ${id}`);

export const formatParameter: Rule = {
  id: 'format-parameter',
  severity: 'warning',
  *check(profile) {
    for (const format of writtenFormats(profile)) {
      // A command without parameters reads as its name, whatever the format says.
      const commands = format.users.filter(
        (item): item is Command => item.kind === 'command' && item.parameters.length > 0,
      );
      if (commands.length > 0) yield* mismatches(format, commands);
    }
  },
};

function* mismatches({ table, entry, at }: WrittenFormat, commands: Command[]): Generator<Finding> {
  const { groups, separator, fault } = parseCommandFormat(entry.value);
  if (fault) return;
  const rewrite = (title: string, change: () => readonly FormatGroup[]): Fix => ({
    title,
    edits: () => [replaceValue(table, entry, writeCommandFormat(change(), separator))],
  });
  // One format may serve commands with different parameters.
  const ids = new Set(commands.flatMap(({ parameters }) => parameters.map(({ id }) => id)));
  const strays = groups.filter(({ parameter }) => !ids.has(parameter));
  const leftOut = new Set(ids);
  for (const { parameter } of groups) leftOut.delete(parameter);

  for (const group of strays) {
    const [only] = strays.length === 1 && leftOut.size === 1 ? leftOut : [];
    const meant = nearMiss(group.parameter, leftOut) ?? only;
    if (meant !== undefined) leftOut.delete(meant);
    const start = group.start + separator.length;
    yield {
      ...at(group.parameter === '' ? group : { start, end: start + group.parameter.length }),
      message: `The format names ${describe(group.parameter)}, which ${commands[0]!.id} does not have, so that value never shows in the program line.${meant ? ` Did you mean ${meant}?` : ''}`,
      fixes: [
        meant !== undefined &&
          rewrite(`Use ${meant || 'the unnamed one'}`, () =>
            groups.map((each) => (each === group ? { ...each, parameter: meant } : each)),
          ),
        meant === undefined &&
          groups.length > 1 &&
          deleting(rewrite('Remove its group', () => groups.filter((each) => each !== group))),
      ],
    };
  }
  for (const id of leftOut) {
    yield {
      ...at(),
      message: `The format leaves out ${describe(id)} of ${commands[0]!.id}, so the program line hides its value.`,
      fixes: [rewrite('Add it at the end', () => [...groups, trailingGroup(id)])],
    };
  }
}
