import { nodeXml, profileOf } from '../../testing/profiles';

export const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));
export const joined = (count, write) => times(count, write).join('\n');

export const status = (id, editor = '_56_0', more = '') => `<st id="${id}" editor="${editor}" ${more}/>`;
export const editor = (id, range = 'uom="56" min="0" max="9"') => `<editor id="${id}"><range ${range}/></editor>`;
export const command = (id, editorId, more = '') =>
  `<cmd id="${id}"><p id="LEVEL" editor="${editorId}" ${more}/></cmd>`;

const node = (count, write) => nodeXml({ sts: joined(count, write) });
const readings = (count) => node(count, (n) => status(`R${n}`));
const ranges = (count, range) => ({ editors: joined(count, (n) => editor(`E${n}`, range)) });
const formats = (count, text) => ({
  nodes: nodeXml({ accepts: joined(count, (n) => command(`C${n}`, '_56_0')) }),
  nls: times(count, (n) => `PGM-CMD-N-C${n}-FMT = ${text}`),
});

const PARTS = {
  'attribute-unknown': (count) => ({ nodes: node(count, (n) => status(`R${n}`, '_56_0', 'hid="T"')) }),
  'editor-undefined': (count) => ({
    nodes: nodeXml({ accepts: joined(count, (n) => command(`C${n}`, `e_${n}`)) }),
    editors: joined(count, (n) => editor(`E${n}`)),
    nls: times(count, (n) => `CMDP-e_${n}-LEVEL-NAME = Level ${n}`),
  }),
  'encoded-id-invalid': (count) => ({ nodes: node(count, (n) => status(`R${n}`, `_56_0_R_-1_${n}`)) }),
  'flag-invalid': (count) => ({ nodes: node(count, (n) => status(`R${n}`, '_56_0', 'hide="yes"')) }),
  'format-invalid': (count) => formats(count, '/LEVEL//${v}'),
  'format-missing': (count) => ({
    nodes: nodeXml({ accepts: joined(count, (n) => command(`C${n}`, '_56_0')) }),
    nls: times(count, (n) => `CMD-N-C${n}-NAME = Run`),
  }),
  'format-parameter': (count) => formats(count, '/LEVL//${v}/'),
  'format-variable': (count) => formats(count, '/LEVEL//$<v>/'),
  'icon-unknown': (count) => ({
    nodes: joined(count, (n) => nodeXml({ id: `n${n}` })),
    nls: times(count, (n) => `ND-n${n}-ICON = Irigation`),
  }),
  'id-duplicate': (count) => ({ editors: joined(count * 2, (n) => editor(`E${n >> 1}`)) }),
  'id-invalid': (count) => ({
    nodes: node(count, (n) => status(`R${n}`, `E ${n}`)),
    editors: joined(count, (n) => editor(`E ${n}`)),
  }),
  'init-unknown': (count) => ({
    nodes: nodeXml({
      sts: joined(count, (n) => status(`R${n}`)),
      accepts: joined(count, (n) => command(`C${n}`, '_56_0', `init="r${n}"`)),
    }),
  }),
  'label-case': (count) => ({ nodes: readings(count), nls: times(count, (n) => `ST-n-R${n}-NAME = Reading`) }),
  'label-case in encoded ids': (count) => ({
    nodes: node(count, (n) => status(`R${n}`, `_25_0_R_0_1_N_ix${n}`)),
    nls: times(count, (n) => `IX${n}-0 = Off`),
  }),
  'label-missing in one node': (count) => ({ nodes: readings(count) }),
  'label-missing without scopes': (count) => ({
    nodes: joined(count / 4, (n) =>
      nodeXml({ id: `n${n}`, nls: '', sts: status('FLOW'), accepts: command('RUN', '_56_0') }),
    ),
  }),
  'nls-comment': (count) => ({ nls: times(count, (n) => `IX-${n} = Fan  # checked`) }),
  'nls-duplicate': (count) => ({ nls: times(count * 2, (n) => `IX-${n >> 1} = Fan`) }),
  'nls-key-invalid': (count) => ({ nodes: readings(count), nls: times(count, (n) => `ST-N-R${n}_NAME = Reading`) }),
  'nls-malformed': (count) => ({ nodes: readings(count), nls: times(count, (n) => `ST-N-R${n}-NAME - Reading`) }),
  'range-invalid': (count) => ranges(count, 'uom="56" min="9" max="0"'),
  'range-precision': (count) => ranges(count, 'uom="56" min="0" max="9" step="0.5"'),
  'range-unbounded': (count) => ranges(count, 'uom="51"'),
  'stray-content': (count) => ({ nodes: node(count, (n) => `${status(`R${n}`)} loose ${n}`) }),
  'subset-invalid': (count) => ranges(count, 'uom="25" subset="2-0"'),
};

/** A name, its rule, and a profile with about `count` problems of that rule which Fix all can mend. */
export const MANY_FAULTS = Object.entries(PARTS).map(([name, partsOf]) => ({
  name,
  rule: name.split(' ')[0],
  profileWith: (count) => profileOf(partsOf(count)),
}));
