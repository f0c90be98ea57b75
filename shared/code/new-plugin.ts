// A whole Polyglot 3 plugin around a profile: every file but the profile's own.

import { fileKind } from '../files/profile-file';
import type { CodeLanguage } from '../plugin/facts';
import type { Profile } from '../profile/model';
import { escapeMarkdown, oneLine, toIdentifier } from '../text/words';
import { asJson, javascriptPlugin } from './javascript-plugin';
import { FIRST_VERSION, pluginModelOf } from './plugin-model';
import { pythonPlugin } from './python-plugin';

const LANGUAGES = {
  python: { type: 'python3', executable: 'main.py', write: pythonPlugin },
  javascript: { type: 'node', executable: 'main.js', write: javascriptPlugin },
};

/** A plugin's name as that of a folder or an npm package. */
export const slugOf = (name: string): string =>
  toIdentifier(name).toLowerCase().replaceAll('_', '-').slice(0, 60) || 'plugin';

/** Installs Polyglot's interface when run in the plugin's folder, where the bench finds it. */
export function installCommand(language: CodeLanguage, isWindows = false): string {
  if (language === 'javascript') return 'npm install';
  return isWindows
    ? 'py -m venv .venv && .venv\\Scripts\\pip install -r requirements.txt'
    : 'python3 -m venv .venv && .venv/bin/pip install -r requirements.txt';
}

const readme = (name: string, language: CodeLanguage): string => `# ${escapeMarkdown(oneLine(name))}

A Polyglot 3 plugin. \`profile/\` says what users see, \`nodes/\` has a class for each node definition, and
\`${LANGUAGES[language].executable}\` adds the nodes.

Install Polyglot's interface once, then check the plugin and run it without a controller:

\`\`\`sh
${installCommand(language)}
isy-profile check . --code
isy-profile run .
\`\`\`
`;

/** The texts by their paths in the plugin's folder. */
export function newPluginTexts(profile: Profile, name: string, language: CodeLanguage): Record<string, string> {
  const { type, executable, write } = LANGUAGES[language];
  const version = profile.files.find(({ path }) => fileKind(path) === 'version')?.text.trim();
  return {
    ...write(pluginModelOf(profile, name), slugOf(name)),
    'server.json': asJson({
      name,
      description: name,
      type,
      executable,
      install: 'install.sh',
      shortPoll: '60',
      longPoll: '300',
      logLevel: 'INFO',
      profile_version: version || FIRST_VERSION,
      credits: [{ title: name, version: FIRST_VERSION }],
    }),
    'README.md': readme(name, language),
  };
}
