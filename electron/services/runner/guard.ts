// A small process that outlives ours. When its input closes, because we say so or because we were killed, it ends the
// plugin with all its descendants and removes the scratch folder. It is a shell, as a packaged app cannot act as Node.

import { spawn } from 'node:child_process';

const NOTE_EVERY_MS = 1000;

// An empty line notes the family afresh, so that a child that left the group is still known once its parent is gone.
// Any other line is the id of the plugin's next process.
const POSIX_GUARD = String.raw`
trap '' INT HUP TERM
PATH=/usr/bin:/bin:$PATH
processes() {
  if [ -r /proc/self/stat ]; then cat /proc/[0-9]*/stat | sed 's/(.*) .//'; else ps -A -o pid= -o ppid= -o pgid=; fi
}
note() {
  family=$(processes | awk -v known="$plugin $family" '
    BEGIN { count = split(known, each, " "); for (i = 1; i <= count; i++) ours[each[i]] = 1 }
    { parent[$1] = $2; group[$1] = $3 }
    END {
      do {
        grew = 0
        for (id in parent) if (!(id in ours) && (parent[id] in ours || group[id] in ours)) { ours[id] = 1; grew = 1 }
      } while (grew)
      for (id in parent) if (id in ours) printf "%s ", id
    }')
}
end() {
  [ -n "$plugin" ] || return
  note
  kill -s KILL -- "-$plugin" $family
  family=
}
plugin= family=
while read -r next; do
  if [ -n "$next" ]; then end; plugin=$next; else note; fi
done
end
rm -rf -- "$ISY_SCRATCH" || { sleep 1; chmod -R u+rwx "$ISY_SCRATCH"; rm -rf -- "$ISY_SCRATCH"; }
`;

// The plugin itself ends with us. Windows keeps the id of a parent that is gone, and may give it out again, hence the times.
const WINDOWS_GUARD = String.raw`
$since = (Get-Process -Id $PID).StartTime.AddSeconds(-2)
$plugins = -split [Console]::In.ReadToEnd()
$all = Get-CimInstance Win32_Process | Where-Object { $_.CreationDate -ge $since }
function End-Children($id) {
  $all | Where-Object { $_.ParentProcessId -eq $id } | ForEach-Object {
    Stop-Process -Id $_.ProcessId -Force -ErrorAction SilentlyContinue
    End-Children $_.ProcessId
  }
}
foreach ($plugin in $plugins) { End-Children ([int]$plugin) }
foreach ($try in 1..10) {
  try { [IO.Directory]::Delete($env:ISY_SCRATCH, $true); break } catch { Start-Sleep -Milliseconds 200 }
}
`;

export function guardCommand(platform: NodeJS.Platform): { program: string; args: string[]; detached: boolean } {
  if (platform !== 'win32') return { program: '/bin/sh', args: ['-c', POSIX_GUARD], detached: true };
  // Windows ends our own children with us, but not theirs; and PowerShell does not run detached.
  const script = Buffer.from(WINDOWS_GUARD, 'utf16le').toString('base64');
  const args = ['/d', '/c', 'powershell.exe', '-NoProfile', '-NonInteractive', '-EncodedCommand', script];
  return { program: 'cmd.exe', args, detached: false };
}

export interface Guard {
  /** Where there are process groups, the plugin must lead one. What an earlier process left is ended. */
  watch(pid: number): void;
  /** Notes the plugin's descendants now. */
  note(): void;
  /** Answers once they are all ended and the folder is gone. */
  finish(): Promise<void>;
}

export function startGuard(scratch: string): Guard {
  const { program, args, detached } = guardCommand(process.platform);
  const guard = spawn(program, args, {
    detached,
    env: { ...process.env, ISY_SCRATCH: scratch },
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  const gone = new Promise((resolve) => guard.once('exit', resolve).once('error', resolve));
  guard.stdin.on('error', () => {});
  let timer: NodeJS.Timeout | undefined;
  const note = (): void => void (timer && guard.stdin.write('\n'));
  return {
    watch(pid) {
      guard.stdin.write(`${pid}\n`);
      timer ??= setInterval(note, NOTE_EVERY_MS);
    },
    note,
    async finish() {
      clearInterval(timer);
      timer = undefined;
      guard.stdin.end();
      await gone;
    },
  };
}
