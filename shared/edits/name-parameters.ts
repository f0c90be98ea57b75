import { resolveLabel, type Label } from '../labels/labels';
import { tableFor } from '../nls/nls-table';
import { current } from '../profile/items';
import type { Command, Parameter, Profile } from '../profile/model';
import { writeCommandFormat } from '../program/format';
import { defaultGroups } from '../program/program-lines';
import { lacksFormat } from './add-format';
import { addParameter, freeId } from './add-items';
import type { Placed } from './apply';
import { rename } from './rename';
import { setLabel } from './set-label';

/** A command's only parameter, if it has no id. */
export function loneUnnamed({ parameters }: Command): Parameter | undefined {
  return parameters.length === 1 && parameters[0]!.id === '' ? parameters[0] : undefined;
}

/**
 * Gives the unnamed parameter an id, and keeps what users read. Only an unnamed value shows without a format, so one is
 * written. It had no label of its own, so it takes that of the status that it starts from, or else the command's.
 */
export function nameParameter(given: Profile, target: Parameter): Profile {
  const parameter = current(given, target);
  const { command, node } = parameter;
  const format: Label = { item: command, aspect: 'format' };
  const lacking = command.list === 'accepts' ? given.tables.filter((table) => lacksFormat(given, table, command)) : [];
  const formatted = lacking.reduce(
    (profile, { language }) => setLabel(profile, language, format, writeCommandFormat(defaultGroups(command))),
    given,
  );
  const id = freeId(`P${command.parameters.indexOf(parameter) + 1}`, command.parameters);
  const lenders = [parameter, ...node.statuses.filter((status) => status.id === parameter.init), command];
  return given.tables.reduce(
    (profile, { language }) => {
      const table = tableFor(given.tables, language);
      const text = lenders.map((item) => resolveLabel(table, { item, aspect: 'name' })?.text).find(Boolean);
      return text ? setLabel(profile, language, { item: parameter, aspect: 'name' }, text) : profile;
    },
    rename(formatted, parameter, id),
  );
}

/** Adds a parameter so that a lone one is unnamed, and several are P1, P2 and so on. */
export function addNamedParameter(profile: Profile, target: Command): Placed {
  const unnamed = loneUnnamed(current(profile, target));
  return addParameter(unnamed ? nameParameter(profile, unnamed) : profile, target);
}
