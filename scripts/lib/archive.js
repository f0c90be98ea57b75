// The Linux archive. electron-builder would download 7-Zip to write one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

/** Level 9 takes many times as long, to save a few percent. */
const GZIP_LEVEL = 3;

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Also the one folder in the archive. */
export const archiveName = `${name}-${version}-linux-${process.arch}`;
export const linuxArchive = join(root, 'release', `${archiveName}.tar.gz`);

/** Packs the app that electron-builder left unpacked. */
export async function writeArchive() {
  const { create } = await import('tar');
  const cwd = join(root, 'release', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  const options = { cwd, file: linuxArchive, prefix: archiveName, portable: true, gzip: { level: GZIP_LEVEL } };
  await create(options, readdirSync(cwd));
}
