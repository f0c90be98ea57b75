import type { IsyEvent } from './events';
import { restResponse, xmlAnswer, type Answer } from './replies';
import { getRoute, type Route } from './route';

interface Variable {
  '@type': string;
  '@id': number;
  init: number;
  prec: 0;
  val: number;
  ts: string;
}

const MAX_ID = 9999;
const LIST_NAMES: Record<string, string> = { 1: 'VAR_INT', 2: 'VAR_STATE' };
const [VALUE_CHANGED, INIT_CHANGED] = [6, 7];

/** Integer (1) and state (2) variables. With no console to define one in, it exists from when it is first set. */
export function variableRoutes(publish: (event: IsyEvent) => void): Route[] {
  const variables = new Map<string, Variable>();
  const ofType = (type: string): Variable[] => [...variables.values()].filter((each) => each['@type'] === type);

  function set(how: string, type: string, id: number, text: string): Answer {
    if (id < 1 || id > MAX_ID) return restResponse(404, `A variable’s id is from 1 to ${MAX_ID}`);
    if (!/^-?\d{1,10}(\.0*)?$/.test(text)) return restResponse(404, `${text} is not a whole number`);
    const names = { '@type': type, '@id': id };
    const change = how === 'set' ? { val: Number(text), ts: timestamp() } : { init: Number(text) };
    const old = variables.get(`${type}/${id}`) ?? { ...names, init: 0, prec: 0, val: 0, ts: timestamp() };
    variables.set(`${type}/${id}`, { ...old, ...change });
    const action = how === 'set' ? VALUE_CHANGED : INIT_CHANGED;
    publish({ control: '_1', action, eventInfo: { var: { ...names, prec: 0, ...change } } });
    return restResponse(200);
  }

  return [
    getRoute('/rest/vars/definitions/([12])', ({ parts: [type = ''] }) => {
      const e = ofType(type).map(({ '@id': id }) => ({ '@id': id, '@name': `Variable_${id}` }));
      return xmlAnswer({ CList: { '@type': LIST_NAMES[type], e } });
    }),
    getRoute('/rest/vars/get/([12])', ({ parts: [type = ''] }) => {
      const answer = xmlAnswer({ vars: { var: ofType(type) } });
      // PyISY joins the two lists as text, at their tags.
      return { ...answer, body: String(answer.body).replace('<vars/>', '<vars></vars>') };
    }),
    getRoute('/rest/vars/get/([12])/(\\d+)', ({ parts: [type, id] }) => {
      const variable = variables.get(`${type}/${Number(id)}`);
      return variable ? xmlAnswer({ var: variable }) : restResponse(404, 'The variable has not been set');
    }),
    getRoute('/rest/vars/(set|init)/([12])/(\\d+)/*', ({ parts: [how = '', type = '', id, text = ''] }) =>
      set(how, type, Number(id), text),
    ),
  ];
}

/** Local time, as `20260131 23:59:59`. */
function timestamp(): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replaceAll('-', '').replace('T', ' ');
}
