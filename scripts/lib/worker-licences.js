import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `## ${name} - ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
}

/** Vite's own list of licences leaves out what only a worker imports. Gives one plugin for workers, one for the page. */
export function workerLicences(fileName) {
  const folders = new Set();
  return {
    collect: {
      name: 'collect-worker-licences',
      moduleParsed({ id }) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      },
    },
    emit: {
      name: 'emit-worker-licences',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName, source: [...folders].sort().map(noticeOf).join('\n') });
      },
    },
  };
}
