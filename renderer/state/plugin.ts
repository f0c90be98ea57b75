import { create } from 'zustand';
import { takingTurns } from '../../shared/basics/turns';
import type { Rule } from '../../shared/checks/findings/problem';
import { isLabelTemplate, pluginFiles } from '../../shared/files/plugin-file';
import type { ProfileFile } from '../../shared/files/profile-file';
import { NO_FACTS, type PluginFacts } from '../../shared/plugin/facts';
import { describeUnwritten, labelTemplates } from '../../shared/plugin/run-time-files';
import { useDocuments, withTemplates } from './documents';
import type { CodeReader } from './plugin-reader';

// What the plugin's code says. Its files stand among the documents, and the facts trail them by a moment.

type Files = readonly ProfileFile[];

export interface PluginState {
  /** `none`: the profile stands in no plugin's folder. `loading`: its files have not arrived and been read yet. */
  readonly status: 'none' | 'loading' | 'ready';
  readonly facts: PluginFacts;
  /** The plugin's files as `facts` were read from them. Every offset in the facts points into these texts. */
  readonly files: Files;
  /** False from a change to the code until it has been read again. */
  readonly isCurrent: boolean;
  /** The files that are past a limit, could not be read, or do not parse. */
  readonly unread: PluginFacts['unread'];
  /** The checks of these facts. */
  readonly rules: readonly Rule[];
}

/** What the machine said of the folder around the profile. */
interface Folder {
  readonly isPlugin: boolean;
  readonly unread: PluginFacts['unread'];
}

const PAUSE_MS = 300;

const NO_PLUGIN: PluginState = { status: 'none', facts: NO_FACTS, files: [], isCurrent: true, unread: [], rules: [] };

export const usePlugin = create<PluginState>(() => NO_PLUGIN);

const inTurn = takingTurns();
/** Belongs to one open profile. `folder` is absent until the plugin's files have arrived. */
let open: { folder?: Folder; reader?: CodeReader } = {};
let timer: ReturnType<typeof setTimeout> | undefined;

const filesNow = (): Files => pluginFiles(useDocuments.getState().profile.files);

/** No fact follows from a template's labels, so typing one does not have the code read again. */
const isSameCode = (a: Files, b: Files): boolean =>
  a.length === b.length &&
  a.every((file, at) => file === b[at] || (file.path === b[at]!.path && isLabelTemplate(file.path)));

/** A sentence on what an export or upload lacks, if the plugin writes files while it runs. */
export const unwrittenFiles = (): string | undefined =>
  describeUnwritten(useDocuments.getState().profile, usePlugin.getState().facts);

export const hasPluginArrived = (): boolean => open.folder !== undefined;

/** To be called once the folder's files stand among the documents. */
export function setPluginFolder(folder: Folder): void {
  if (JSON.stringify(folder) === JSON.stringify(open.folder)) return;
  open.folder = folder;
  usePlugin.setState({ isCurrent: false });
  readNow();
}

/** The facts of the code as it is now. Use them before the next `await`. */
export async function currentFacts(): Promise<PluginFacts> {
  while (!usePlugin.getState().isCurrent) {
    readNow();
    await new Promise<void>((resolve) => {
      const stop = usePlugin.subscribe(() => resolve(stop()));
    });
  }
  return usePlugin.getState().facts;
}

/** Lends the reader, for a search or to read an edit that is only being tried. Undefined where there is no code. */
export function withCodeReader<T>(use: (reader: CodeReader) => Promise<T>): Promise<T | undefined> {
  return inTurn(async () => open.reader && use(open.reader));
}

function readNow(): void {
  clearTimeout(timer);
  void inTurn(read);
}

async function read(): Promise<void> {
  const [own, files] = [open, filesNow()];
  if (!own.folder || usePlugin.getState().isCurrent) return;
  const hasCode = files.some(({ path }) => /\.(py|[cm]?js)$/i.test(path));
  const { facts, rules } = hasCode ? await parse(own, files) : NO_PLUGIN;
  // A change meanwhile has asked for another reading.
  if (own !== open || !isSameCode(files, filesNow())) return;
  const { isPlugin, unread } = own.folder;
  const templates = labelTemplates(facts);
  // Half-typed code must not take the labels away.
  if (templates.length > 0 || facts.unread.length === 0)
    useDocuments.setState((state) => withTemplates(state, templates));
  usePlugin.setState({
    status: isPlugin || hasCode ? 'ready' : 'none',
    facts,
    rules,
    files: filesNow(),
    isCurrent: true,
    unread: [...unread, ...facts.unread],
  });
}

async function parse(own: typeof open, files: Files): Promise<Pick<PluginState, 'facts' | 'rules'>> {
  try {
    const { startReader } = await import('./plugin-reader');
    return own === open ? await (own.reader ??= startReader()).read(files) : NO_PLUGIN;
  } catch (error) {
    own.reader?.stop();
    own.reader = undefined;
    const reason = `The code could not be read. ${error instanceof Error ? error.message : String(error)}`;
    return { facts: { ...NO_FACTS, unread: [{ path: '../', reason }] }, rules: [] };
  }
}

useDocuments.subscribe(({ session, origin, profile, run }, previous) => {
  if (session !== previous.session || origin?.grant !== previous.origin?.grant) {
    open.reader?.stop();
    open = origin?.grant ? {} : { folder: { isPlugin: false, unread: [] } };
    usePlugin.setState(origin?.grant ? { ...NO_PLUGIN, status: 'loading', isCurrent: false } : { ...NO_PLUGIN });
  } else if (profile !== previous.profile && !isSameCode(filesNow(), pluginFiles(previous.profile.files))) {
    if (usePlugin.getState().isCurrent) usePlugin.setState({ isCurrent: false });
    clearTimeout(timer);
    timer = setTimeout(readNow, run ? PAUSE_MS : 0);
  }
});
