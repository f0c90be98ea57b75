import { relative } from 'node:path';
import { root } from './project.js';

/** Adds up the outcomes of every step and runner for one closing report. */
export class Tally {
  passed = 0;
  failures = [];
  /** How many tests were skipped, by where and why. */
  skips = new Map();

  get skipped() {
    return [...this.skips.values()].reduce((sum, count) => sum + count, 0);
  }

  /** A step that is not a test counts only when it fails. */
  addStep(name, succeeded) {
    if (!succeeded) this.failures.push(name);
    return succeeded;
  }

  addVitest(report) {
    const likelyReason = process.env.ISY_REFERENCE_DIR
      ? 'they need a tool that is not installed, or do not apply to this machine'
      : 'they need the published profiles in ISY_REFERENCE_DIR, or a tool that is not installed';
    for (const { name, assertionResults } of report.testResults) {
      const file = relative(root, name);
      for (const { status, fullName, meta } of assertionResults) {
        if (status === 'passed') this.passed++;
        else if (status === 'failed') this.failures.push(`${file}: ${fullName}`);
        else this.#skip(`in ${file}: ${meta?.skipReason ?? likelyReason}`);
      }
    }
  }

  addPlaywright({ suites = [], specs = [] }) {
    for (const suite of suites) this.addPlaywright(suite);
    for (const { file, title, tests } of specs) {
      for (const { status, projectName, annotations } of tests) {
        const why = annotations.find(({ type }) => type === 'skip')?.description ?? 'they did not run';
        if (status === 'expected') this.passed++;
        else if (status === 'skipped') this.#skip(`of the ${projectName} specs: ${why}`);
        else this.failures.push(`${file} (${projectName}): ${title}`);
      }
    }
  }

  lines() {
    return [
      ...[...this.skips].map(([what, count]) => `Skipped ${count} ${what}`),
      ...this.failures.map((what) => `Failed: ${what}`),
      `${this.passed} passed, ${this.failures.length} failed, ${this.skipped} skipped`,
    ];
  }

  #skip(what) {
    this.skips.set(what, (this.skips.get(what) ?? 0) + 1);
  }
}
