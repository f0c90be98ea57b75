import { once } from 'node:events';
import type { Page } from '@playwright/test';
import { percentile } from './statistics';

const KEYSTROKES = 60;
const WARM_UP = 10;
/** A fast typist. */
const PAUSE_MS = 120;

/** Runs in the page: marks the next keystroke, the end of the frame that shows it, and that of its problems. */
function markNextKeystroke({ shownIn, waitsForProblems }) {
  const endOfNextFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(0);
      }),
    );
  const when = (type) => new Promise((resolve) => addEventListener(type, resolve, { capture: true, once: true }));
  const shown = () => shownIn && document.querySelector(shownIn).innerHTML;
  const before = shown();

  void when('keydown').then(() => performance.mark('key'));
  const preview = when('beforeinput')
    .then(endOfNextFrame)
    .then(() => {
      performance.mark('preview');
      if (shownIn && shown() === before) throw new Error(`${shownIn} did not follow the keystroke`);
    });
  const problems =
    waitsForProblems &&
    new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(document.querySelector('.problems'), { subtree: true, characterData: true, childList: true });
    })
      .then(endOfNextFrame)
      .then(() => performance.mark('problems'));
  window.keystroke = Promise.all([preview, problems]).then(() => {});
}

/**
 * Types into whatever has the focus, and gives 95th percentiles in milliseconds: the main thread's processor time up
 * to the preview, and the time by the clock up to the preview and the problems.
 */
export async function timeTyping(page: Page, { shownIn = '.preview-pane', waitsForProblems = false } = {}) {
  const session = await page.context().newCDPSession(page);
  const events = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { categories: '-*,blink.user_timing', transferMode: 'ReportEvents' });
  for (let count = 0; count < WARM_UP + KEYSTROKES; count++) {
    // Typing over the last letter keeps the text short, and changes it every time.
    if (count > 0) await page.keyboard.press('Shift+ArrowLeft');
    await page.waitForTimeout(PAUSE_MS);
    await page.evaluate(markNextKeystroke, { shownIn, waitsForProblems });
    await page.keyboard.press('QZ'[count % 2]);
    await page.evaluate(() => window.keystroke);
  }
  await Promise.all([once(session, 'Tracing.tracingComplete'), session.send('Tracing.end')]);

  const marks = (name) =>
    events
      .filter((event) => event.name === name)
      .sort((a, b) => a.ts - b.ts)
      .slice(WARM_UP);
  const keys = marks('key');
  const p95 = (name, clock) =>
    percentile(
      marks(name).map((mark, index) => (mark[clock] - keys[index][clock]) / 1000),
      0.95,
    );
  return { preview: [p95('preview', 'tts'), p95('preview', 'ts')], problems: p95('problems', 'ts') };
}
