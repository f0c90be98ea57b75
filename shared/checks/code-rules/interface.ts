// Mistakes in the use of the interface library. They need no node definition.

import { groupBy } from '../../basics/collections';
import type { MemberFault, PluginFacts, Spot } from '../../plugin/facts';
import { INTERFACE_MEMBERS, POLYGLOT_2_MEMBERS } from '../../plugin/interface-members';
import { plural } from '../../text/words';
import { didYouMean } from './nodes';

/** A finding about no class, before its file is looked up. */
export interface PlainFault {
  readonly at: Spot;
  readonly message: string;
}

const FAILS = 'This line fails, so what the plugin was doing is left undone.';

/** One fault for each member, however many lines repeat it. */
function oncePerMember(faults: readonly MemberFault[], describe: (fault: MemberFault) => string): PlainFault[] {
  return [...groupBy(faults, ({ name, fault }) => `${name} ${fault}`).values()].map(([first, ...others]) => ({
    at: first!,
    message: describe(first!) + (others.length > 0 ? ` The same is in ${plural(others.length, 'more place')}.` : ''),
  }));
}

export const memberUnknown = ({ memberFaults }: PluginFacts): PlainFault[] =>
  oncePerMember(
    memberFaults.filter(({ fault }) => fault === 'unknown'),
    ({ name, language }) => {
      const { methods, attributes } = INTERFACE_MEMBERS[language];
      const successor = language === 'python' && POLYGLOT_2_MEMBERS.get(name);
      return successor
        ? `${name} is Polyglot 2’s, and this interface lacks it. ${FAILS} Use ${successor}.`
        : `The interface has no ${name}. ${FAILS}${didYouMean(name, [...methods, ...attributes])}`;
    },
  );

function describeMisuse({ name, fault }: MemberFault): string {
  if (fault === 'not-a-method') return `The interface’s ${name} is not a method, but it is called here. ${FAILS}`;
  if (fault === 'obsolete')
    return `The interface’s ${name} no longer saves anything, so users get no fields for the parameters. Use Custom(poly, "customtypedparams").`;
  const byAddress = name === 'nodes' ? ' getNodes() gives the nodes by address.' : '';
  if (fault === 'not-a-collection') return `The interface’s ${name}() can only be looped over. ${FAILS}${byAddress}`;
  return `The interface’s ${name} is a method, but it is not called here, so this line fails or does not do its work.${byAddress}`;
}

export const memberMisused = ({ memberFaults }: PluginFacts): PlainFault[] =>
  oncePerMember(
    memberFaults.filter(({ fault }) => fault !== 'unknown'),
    describeMisuse,
  );

export const callbackUndefined = ({ undefinedCallbacks }: PluginFacts): PlainFault[] =>
  undefinedCallbacks.map((callback) => {
    const { className, name, event, candidates, isWrapped } = callback;
    const message = isWrapped
      ? `${className} has no method ${name}, so handling ${event} fails each time.`
      : `${className} has no method ${name}, so subscribing it to ${event} fails, and the plugin or the node does not start.`;
    return { at: callback, message: message + didYouMean(name, candidates) };
  });

export const typedParamsUnsaved = ({ unsavedTypedParams }: PluginFacts): PlainFault[] =>
  unsavedTypedParams.slice(0, 1).map((at) => ({
    at,
    message:
      'These typed parameters are loaded but never saved, so users get no fields for them on the configuration page. Pass True as the second argument of load.',
  }));
