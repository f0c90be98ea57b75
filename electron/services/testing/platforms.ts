import which from 'which';
import { skipBecause } from './plugin-libraries';

export function skipOn(context, platforms: NodeJS.Platform[], reason: string) {
  if (platforms.includes(process.platform)) skipBecause(context, reason);
}

export const needsLinks = (context) => skipOn(context, ['win32'], 'making a link takes a privilege on Windows');

export const needsSignals = (context) => skipOn(context, ['win32'], 'Windows cannot send a process a signal');

export function needsTerminal(context) {
  if (process.platform !== 'linux' || !which.sync('script', { nothrow: true }))
    skipBecause(context, 'a terminal is made with the `script` command of Linux');
}
