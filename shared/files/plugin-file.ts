// The files of the plugin around a profile. They stand among its files, so that they share its history, drafts and
// saving, under paths that lead out of it: `../nodes/zone.py`. They are never exported or uploaded.

import type { ProfileFile } from './profile-file';

export const isPluginPath = (path: string): boolean => path.startsWith('../');

export const ownFiles = (files: readonly ProfileFile[]): ProfileFile[] =>
  files.filter(({ path }) => !isPluginPath(path));

export const pluginFiles = (files: readonly ProfileFile[]): ProfileFile[] =>
  files.filter(({ path }) => isPluginPath(path));

/** A path as its author knows it: that of a plugin's file starts in the plugin's folder. */
export const shownPath = (path: string): string => path.replace(/^(\.\.\/)+/, '');
