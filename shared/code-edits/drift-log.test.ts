import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, Refusal, setText } from '../edits/apply';
import { rename } from '../edits/rename';
import { readProfile } from '../profile/read-profile';
import { runs } from '../testing/effort';
import { logAgreement, logStep } from './drift-log';
import { awkwardPlugin } from './testing/awkward';
import { inUnit, offerFor, renaming } from './testing/follow';
import { sourceOf } from './testing/pool';

/** The designer's documents and its offer, as `renderer/flows/code/offer.ts` ties them together. */
function session(start) {
  let profile = start;
  let log = logAgreement(start);
  const past = [];
  const future = [];
  // As in the app, going back makes new objects with the old texts.
  const reach = ({ files }, isOwnEdit = true) => {
    const copies = files.map(
      (file) => profile.files.find((old) => old.path === file.path && old.text === file.text) ?? { ...file },
    );
    profile = readProfile(copies, profile);
    log = logStep(log, profile, isOwnEdit);
  };
  const travel = (from, to) => {
    if (from.length === 0) return;
    to.push(profile);
    reach(from.pop());
  };
  const app = {
    profile: () => profile,
    source: () => sourceOf(profile),
    edit(...steps) {
      for (const step of steps) {
        const next = step(profile);
        past.push(profile);
        future.length = 0;
        reach(next);
      }
    },
    outside: (step) => reach(step(profile), false),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    leave: () => (log = logAgreement(profile, log)),
    async offer() {
      const offer = await offerFor(log.drift, profile);
      const isEmpty = offer.change.files.length + offer.change.notes.length === 0;
      if (isEmpty) app.leave();
      return isEmpty ? undefined : offer;
    },
    async apply() {
      const offer = await app.offer();
      if (offer?.change.files.length) app.edit(() => offer.edited);
      app.leave();
    },
  };
  return app;
}

const CHAIN = [renaming('cabin GV2', 'GV3'), renaming('cabin GV1', 'GV2')];
const SWAP = [renaming('cabin GV1', 'GV9'), renaming('cabin GV2', 'GV1'), renaming('cabin GV9', 'GV2')];

describe.each([
  ['py', "self.setDriver('GV1', air)\nself.setDriver('GV2', damp)"],
  ['js', "this.setDriver('GV1', air);\nthis.setDriver('GV2', damp + this.drivers.GV2.value);"],
])('%s', (language, cabin) => {
  const start = awkwardPlugin(language, { cabin });
  const original = sourceOf(start);
  // The fan's ids stand in double quotes.
  const respelled = (ids, text = original) => text.replace(/GV\d(?!")/g, (id) => ids[id] ?? id);
  const chained = respelled({ GV1: 'GV2', GV2: 'GV3' });
  const swapped = respelled({ GV1: 'GV2', GV2: 'GV1' });
  const typing = (change) => (profile) => setText(profile, `../main.${language}`, change(sourceOf(profile)));

  describe.each([
    ['a chain', CHAIN, chained],
    ['a swap', SWAP, swapped],
  ])('%s', (_, renames, expected) => {
    const renamed = () => {
      const app = session(start);
      app.edit(...renames);
      return app;
    };

    test('is offered again after Apply and Undo, and not after Redo', async () => {
      const app = renamed();
      await app.apply();
      expect(app.source()).toBe(expected);
      for (let round = 0; round < 2; round++) {
        app.undo();
        expect(sourceOf((await app.offer()).edited)).toBe(expected);
        app.redo();
        expect(await app.offer()).toBeUndefined();
      }
    });

    test('that is applied and then reverted in the profile is taken back in the code', async () => {
      const app = renamed();
      await app.apply();
      const { path, text } = start.nodeDefs[0].file;
      app.edit((profile) => setText(profile, path, text));
      await app.apply();
      expect(app.source()).toBe(original);
    });

    test('that is applied is not taken back by moving its rows', async () => {
      const app = renamed();
      await app.apply();
      const { file, statuses } = app.profile().nodeDefs[0];
      const [first, second] = statuses.slice(1).map(({ element }) => file.text.slice(element.start, element.end));
      app.edit((profile) => setText(profile, file.path, file.text.replace(first + second, second + first)));
      expect(app.profile().nodeDefs[0].statuses[1].id).toBe(statuses[2].id);
      expect(await app.offer()).toBeUndefined();
    });

    test('that was left, and is then undone, asks nothing', async () => {
      const app = renamed();
      app.leave();
      renames.forEach(app.undo);
      expect(await app.offer()).toBeUndefined();
    });

    test.each(['edit', 'outside'])('that the code has followed by %s asks nothing', async (way) => {
      const app = renamed();
      app[way](typing(() => `\n${expected}`));
      expect(await app.offer()).toBeUndefined();
    });

    test('that was made in the code first asks nothing', async () => {
      const app = session(start);
      app.edit(
        typing(() => expected),
        ...renames,
      );
      expect(await app.offer()).toBeUndefined();
    });

    test('that the author has begun by hand is finished', async () => {
      const app = renamed();
      const half = expected.indexOf('heat(');
      app.edit(typing(() => expected.slice(0, half) + original.slice(half)));
      await app.apply();
      expect(app.source()).toBe(expected);
    });
  });

  test('a line that is typed during a chain is listed, as its id may be either', async () => {
    const app = session(start);
    const line = cabin.split('\n')[0].replace("'GV1', air", "'GV2', extra, more");
    app.edit(
      ...CHAIN,
      typing((text) =>
        text.replace(/^ +(self|this)\.setDriver\('ST'.*/m, (old) => `${old}\n${old.match(/^ +/)}${line}`),
      ),
    );
    expect(await app.offer()).toMatchObject({ listed: [line], reasons: ['This may be the old GV2 or the new one.'] });
  });

  test('an id that the code took up in between follows too', async () => {
    const app = session(start);
    app.edit(
      renaming('cabin GV1', 'GV5'),
      typing((text) => text.replace('GV1', 'GV5')),
      renaming('cabin GV5', 'GV6'),
    );
    await app.apply();
    expect(app.source()).toBe(respelled({ GV1: 'GV6' }));
  });

  test('a class that has its new id by hand still gets its other edits', async () => {
    const app = session(start);
    const toHut = (text) => text.replaceAll("'cabin'", "'hut'");
    app.edit(renaming('cabin GV1', 'GV5'), inUnit('cabin GV5', 4), renaming('cabin', 'hut'), typing(toHut));
    await app.apply();
    expect(app.source()).toBe(toHut(respelled({ GV1: 'GV5' })).replace(' 17', ' 4'));
  });

  test('whatever the history, Apply makes the code agree with the profile', async () => {
    const renameStep = fc.record({ at: fc.constantFrom(1, 2), id: fc.constantFrom('GV1', 'GV2', 'GV3') });
    const step = fc.oneof(renameStep, fc.constantFrom('apply', 'undo', 'undo', 'redo', 'type'));
    const holds = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
      const app = session(start);
      for (const each of steps) {
        if (each === 'type') app.edit(typing((text) => `${text}\n`));
        else if (typeof each === 'string') await app[each]();
        else {
          const next = attempt(() => rename(app.profile(), app.profile().nodeDefs[0].statuses[each.at], each.id));
          if (!(next instanceof Refusal)) app.edit(() => next);
        }
      }
      await app.apply();
      const [, air, damp] = app.profile().nodeDefs[0].statuses;
      expect(app.source().trim()).toBe(respelled({ GV1: air.id, GV2: damp.id }).trim());
    });
    await fc.assert(holds, { seed: 19, numRuns: runs(50) });
  });
});
