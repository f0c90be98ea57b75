// `isy-profile`: the arguments are declared here, and each subcommand has a file of its own.

import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../package.json';
import { Failure } from '../shared/basics/result';
import { isReaderGone, printAll } from './print';

const COULD_NOT_RUN = 2;
const PATH = 'a profile folder, a plugin folder that holds profile/, a zip, or an IoX 6 JSON profile';
const PORT = 'the port to listen on (default: any free one)';
const FORCE = 'go ahead even if the profile has errors';

const program = new Command('isy-profile')
  .description('Design, preview, check, export and upload ISY node server profiles.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: () => {}, writeOut: (text) => void printAll(text).catch(reportFailure) })
  .addHelpText('after', '\nExit codes: 0 fine; 1 errors found, or refused because of them; 2 could not run.');

// Each subcommand is imported when it runs, so none pays for another's libraries.
program
  .argument('[path]', 'opens the desktop app on a folder, zip or JSON profile, or serves it where that cannot run')
  .action(async (path) => exitWith((await import('./desktop')).runDesktop(path)));

program
  .command('serve')
  .description('serve the designer on loopback and print its URL')
  .argument('[path]', 'a folder, zip or JSON profile to open')
  .option('--port <number>', PORT, wholeNumber(0, 65535))
  .action(async (path, options) => exitWith((await import('./serve')).runServe(path, options)));

program
  .command('check')
  .description("print a profile's problems")
  .argument('<path>', PATH)
  .option('--json', 'print JSON')
  .option('--code', "check the plugin's Python or JavaScript against the profile too; it is read, never run")
  .option('--strict', 'fail on warnings too')
  .option('--hints', 'print hints too')
  .option('--ignore <rule>', 'leave out a rule; repeatable, or several with commas', collect)
  .option('--fix', 'apply the fixes that need no judgement, then print what remains')
  .option('--dry-run', 'print what --fix would change as a diff, and write nothing')
  .addOption(
    new Option('--format <format>', 'print for GitHub Actions, or as SARIF')
      .choices(['text', 'github', 'sarif'])
      .conflicts(['json', 'dryRun']),
  )
  .action(async (path, options) => {
    if (options.code) {
      const { startLinterEarly } = await import('./lint-thread');
      await startLinterEarly(path, () => Promise.all([import('./check'), import('./check-code')]));
    }
    await exitWith((await import('./check')).runCheck(path, options));
  });

program
  .command('preview')
  .description("print every node's program lines, or one line")
  .argument('<path>', PATH)
  .option('--node <id>', 'the node definition')
  .option('--name <name>', "the node's name")
  .option('--command <id>', 'print the action for this accepted command')
  .option('--set <param=value[/uom]>', 'a parameter of the command; repeatable; =50 sets the unnamed one', collect)
  .option('--status <id>', 'print the condition on this status')
  .option('--op <operator>', 'is, "is not", <, <=, > or >=')
  .option('--value <value[/uom]>', 'what the status is compared with')
  .option('--control <id>', 'print the condition on this sent command')
  .option('--language <code>', 'the language, such as en_US')
  .option('--nls <key>', "the node's own nls key")
  .action(async (path, options) => exitWith((await import('./preview')).runPreview(path, { set: [], ...options })));

program
  .command('editor')
  .description('print the XML that an encoded editor id stands for, or the id for a range')
  .argument('[id]', 'an encoded editor id')
  .option('--json', 'print JSON')
  .option('--encode <range>', 'a <range …/> element to encode')
  .action(async (id, options) => exitWith((await import('./editor')).runEditor(id, options)));

program
  .command('export')
  .description('write the zip that a controller installs, an IoX 6 JSON profile, or a folder')
  .argument('<path>', PATH)
  .requiredOption('-o, --output <path>', 'a name that ends in .zip or .json, or else a folder')
  .option('--instance <slot>', "the plugin to take from a controller's /rest/profiles reply")
  .option('--force', `${FORCE}, or a file that is not a profile would be replaced`)
  .action(async (path, options) => exitWith((await import('./export')).runExport(path, options)));

program
  .command('diff')
  .description('say what changed for users; exit 1 if anything breaks their programs')
  .argument('<old>', PATH)
  .argument('[new]', PATH)
  .usage('[options] <old> <new>\n       isy-profile diff [options] --since <ref> <path>')
  .option('--since <ref>', 'compare one path with itself at a git tag, branch or commit')
  .option('--json', 'print JSON')
  .option('--markdown', 'print release notes')
  .action(async (old, now, options) => exitWith((await import('./diff')).runDiff(old, now, options)));

program
  .command('docs')
  .description("print a Markdown reference for the plugin's users")
  .argument('<path>', PATH)
  .option('--language <code>', 'the language of the labels, such as en_US')
  .action(async (path, options) => exitWith((await import('./docs')).runDocs(path, options)));

program
  .command('code')
  .description('print a class that agrees with each node definition')
  .argument('<path>', PATH)
  .addOption(
    new Option('--language <name>', "the plugin's language").choices(['python', 'javascript']).makeOptionMandatory(),
  )
  .option('--node <id>', 'only this node definition')
  .action(async (path, options) => exitWith((await import('./code')).runCode(path, options)));

controllerCommand('upload')
  .description('back a slot up, upload a profile to it, and read it back')
  .argument('<path>', PATH)
  .option('--manual-sequence', "remove the slot's files first and reload afterwards, as the 2016 manual does")
  .option('--no-backup', "keep no copy of the slot's files, and upload even if they cannot be read")
  .option('--force', FORCE)
  .action(async (path, options) => exitWith((await import('./upload')).runUpload(path, options)));

controllerCommand('download')
  .description("fetch a slot's profile")
  .requiredOption('-o, --output <folder>', 'a folder that holds no profile yet')
  .action(async (options) => exitWith((await import('./download')).runDownload(options)));

program
  .command('simulate')
  .description('run a virtual ISY; its password is ISY_PASSWORD, or else a random one')
  .option('--port <number>', PORT, wholeNumber(0, 65535))
  .option('--host <address>', 'the address to listen on, such as 0.0.0.0 (default: loopback)')
  .option('--user <name>', 'the user that it accepts', 'admin')
  .option('--log', 'print each request, as it does anyway in a terminal')
  .action(async (options) => exitWith((await import('./simulate')).runSimulate(options)));

program
  .command('run')
  .description('run a Polyglot 3 plugin with no controller; exit 1 if anything is flagged')
  .argument('<plugin>', "the plugin's folder")
  .option('--python <path>', "the Python to use (default: the plugin's virtual environment, or else the one on PATH)")
  .option('--param <key=value>', 'a custom parameter; repeatable', collect)
  .option('--send <command>', '"ADDRESS COMMAND [PARAM=VALUE[/UOM]]…", sent once its node exists; repeatable', collect)
  .option('--seconds <number>', 'stop after this long (default: at Ctrl+C)', positiveNumber)
  .option('--json', 'print only the nodes and flags, as JSON')
  .action(async (path, options) => exitWith((await import('./run')).runRun(path, options)));

// `check` prints without the stream, which even listening would load.
program.hook('preAction', (_, command) => {
  if (command.name() !== 'check') process.stdout.on('error', (error) => isReaderGone(error) || reportFailure(error));
});

program.parseAsync().catch(reportFailure);

function controllerCommand(name: string): Command {
  return program
    .command(name)
    .requiredOption('--url <url>', "the controller's address")
    .requiredOption('--slot <number>', "the node server's slot", wholeNumber(1, 999))
    .option('--user <name>', 'the user to log in as; the password comes from ISY_PASSWORD or a prompt', 'admin')
    .option('--trust <sha256>', 'accept the https certificate with this fingerprint, and no other')
    .option('--legacy-tls', "allow an ISY994's older TLS");
}

async function exitWith(code: Promise<number>): Promise<void> {
  process.exitCode = await code;
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  const isExpected = error instanceof Failure || error instanceof CommanderError;
  const message = isExpected ? error.message.replace(/^error: /, '') : `unexpected ${String(error)}`;
  console.error(`isy-profile: ${message.replace(/\s*\n\s*/g, ' ')}`);
  process.exitCode = COULD_NOT_RUN;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function positiveNumber(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
