import { beforeEach, expect, it } from 'vitest';
import { moveItem, removeItem } from '../../shared/edits/arrange-items';
import { findItem } from '../../shared/profile/items';
import type { NodeDef } from '../../shared/profile/model';
import { loadDocuments, useDocuments } from './documents';
import { edit } from './editing';
import './identity';
import { go, goBack, goForward, goToStart, placeOf, showItem, stopTowards, useNavigation } from './navigation';

const nodeDef = (id) =>
  `<nodeDef id="${id}"><sts><st id="ST" editor="${id}"/><st id="GV1" editor="E"/></sts></nodeDef>`;
const text = `<nodeDefs>\n${['A', 'B', 'C', 'D'].map(nodeDef).join('\n')}\n</nodeDefs>`;
const design = () => useDocuments.getState().design;
const node = (id) => design().nodeDefs.find((each) => each.id === id);
const visit = (...ids) => ids.forEach((id) => go(placeOf(node(id))));
const after = (step) => (step(), (findItem(design(), useNavigation.getState().place.target) as NodeDef).id);

beforeEach(() => {
  loadDocuments({ name: 'Test' }, [{ path: 'nodedef/nodedefs.xml', text, encoding: { charset: 'utf-8', bom: false } }]);
  goToStart(design());
});

it('goes back and forward, and a new step ends what lay ahead', () => {
  expect(stopTowards('back')).toBeUndefined();
  visit('B', 'B', 'C');
  expect([goBack, goBack, goBack, goForward].map(after)).toEqual(['B', 'A', 'A', 'B']);
  visit('D');
  expect([goForward, goBack].map(after)).toEqual(['D', 'B']);
});

it('follows what moves, down to the row', () => {
  showItem(node('B').statuses[1].address);
  visit('C');
  edit((profile) => moveItem(profile, node('B'), 3));
  edit((profile) => moveItem(profile, node('B').statuses[1], 0));
  expect(after(goBack)).toBe('B');
  expect(useNavigation.getState().focus.address).toBe(node('B').statuses[0].address);
});

it('skips what was deleted, and does not stop twice at one place', () => {
  visit('C', 'B', 'C');
  edit((profile) => removeItem(profile, node('B')));
  expect([goBack, goForward].map(after)).toEqual(['A', 'C']);
});

it('skips a file that is gone', () => {
  go({ screen: 'file', target: 'nls/de_de.txt' });
  visit('B');
  expect(after(goBack)).toBe('A');
});
