// The files of the plugin around a profile. They stand among its files, so that they share its history, drafts and
// saving, under paths that lead out of it: `../nodes/zone.py`. They are never exported or uploaded.

import { fileKind, type FileKind, type ProfileFile } from './profile-file';

export const isPluginPath = (path: string): boolean => path.startsWith('../');

export const ownFiles = (files: readonly ProfileFile[]): ProfileFile[] =>
  files.filter(({ path }) => !isPluginPath(path));

export const pluginFiles = (files: readonly ProfileFile[]): ProfileFile[] =>
  files.filter(({ path }) => isPluginPath(path));

/** A path as its author knows it: that of a plugin's file starts in the plugin's folder. */
export const shownPath = (path: string): string => path.replace(/^(\.\.\/)+/, '');

/** The only text files that are read from a plugin are those that it may make its labels from. */
export const isLabelTemplate = (path: string): boolean => isPluginPath(path) && /\.txt$/i.test(path);

/** As `fileKind`, for how a file is written: a template of labels is an NLS file too. */
export const syntaxOf = (path: string): FileKind | undefined => (isLabelTemplate(path) ? 'nls' : fileKind(path));

// eslint-disable-next-line no-control-regex
const PLUGIN_FILE = /^\.\.(\/[^./\\\x00-\x1f][^/\\\x00-\x1f]*)+$/;

/** One step out of the profile, and from there only down, through nothing hidden. */
export const isPluginFilePath = (path: string): boolean => PLUGIN_FILE.test(path);
