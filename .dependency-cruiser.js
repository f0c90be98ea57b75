// The floors, from the top down. A folder imports only from floors below its own, types included.
// Folders on one floor are separated by spaces, and `*` stands for each folder at that place.
const RENDERER = [
  '.',
  'app',
  'screens/*',
  'flows/nodes flows/labels flows/code flows/plugin flows/run',
  'flows/files',
  'flows/controller',
  'parts/frame parts/preview parts/pickers parts/changes',
  'parts/monaco parts/fields',
  'parts/problems parts/code',
  'state',
  'ui ui/styles host',
];
const SERVICES = [
  '.',
  'serve',
  'host',
  'runner',
  'bench settings polyglot',
  'isy virtual-isy profiles',
  'http zip git plugin',
  'disk',
  'encoding',
];
const SHARED = [
  'host',
  'checks',
  'checks/rules checks/code-rules checks/gate',
  'code-edits',
  'checks/findings reference-page compare json csv source code',
  'edits protocol',
  'program family plugin',
  'plugin/lint',
  'plugin/values',
  'plugin/syntax',
  'labels',
  'editors',
  'profile',
  'xml nls catalog',
  'files',
  'text',
  'basics',
];

const within = (root, floors) =>
  floors.map((floor) => floor.split(' ').map((name) => (name === '.' ? root : `${root}/${name}`)));
const BUILDINGS = [
  [...within('renderer', RENDERER), ...within('shared', SHARED)],
  [['cli', 'electron'], ...within('electron/services', SERVICES), ...within('shared', SHARED)],
];
const TEST_CODE = '\\.test\\.ts$|/testing/|\\.config\\.ts$';
const SOURCE = '^(renderer|electron|cli|shared)/';
const filesOf = (folder) => `^${folder.replace('*', '[^/]+')}/[^/]+$`;

const floorsBelow = new Map(
  BUILDINGS.flatMap((floors) =>
    floors.flatMap((floor, level) => floor.map((folder) => [folder, floors.slice(level + 1).flat()])),
  ),
);

export default {
  forbidden: [
    ...[...floorsBelow].map(([folder, below]) => ({
      name: 'imports-go-down',
      severity: 'error',
      from: { path: `^(${folder.replace('*', '[^/]+')})/[^/]+$`, pathNot: TEST_CODE },
      to: { path: SOURCE, pathNot: ['^$1/[^/]+$', ...below.map(filesOf)] },
    })),
    {
      name: 'every-folder-has-a-floor',
      severity: 'error',
      from: { path: SOURCE, pathNot: [TEST_CODE, ...[...floorsBelow.keys()].map(filesOf)] },
      to: {},
    },
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { includeOnly: SOURCE, tsPreCompilationDeps: true, skipAnalysisNotInRules: true },
};
