const SECRET_KEY = /pass(?:w|phrase|code)|(?<![a-z])(?:pass|pin)(?![a-z])|pwd|secret|token|key(?![a-z])|credential/i;
// Hiding anything shorter, or these words, would blot out ordinary text.
const SHORTEST = 4;
const PLAIN_WORD = /^(?:true|false|none|null)$/i;
const LONGEST = 1000;
const MAX_LEARNT = 300;
const MAX_DEPTH = 8;

/** What must never show in the timeline, even when the plugin logs it. */
export class Secrets {
  private readonly fixed = new Set<string>();
  private readonly learnt = new Set<string>();
  private pattern?: RegExp;

  keep(secret: string): void {
    if (secret) this.fixed.add(secret);
    this.pattern = undefined;
  }

  /** Finds the values whose names sound secret, at any depth. */
  learn(data: unknown, name = '', depth = 0): void {
    if (typeof data === 'object' && data !== null) {
      if (depth === MAX_DEPTH) return;
      for (const [key, value] of Object.entries(data)) this.learn(value, Array.isArray(data) ? name : key, depth + 1);
    } else if (SECRET_KEY.test(name)) this.add(String(data));
  }

  hide(text: string): string {
    this.pattern ??= new RegExp(
      [...this.fixed, ...this.learnt]
        .sort((a, b) => b.length - a.length)
        .map((secret) => secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
        .join('|') || '(?!)',
      'g',
    );
    return text.replace(this.pattern, '••••');
  }

  private add(whole: string): void {
    if (whole.length < SHORTEST || PLAIN_WORD.test(whole)) return;
    const secret = Buffer.from(whole.slice(0, LONGEST)).toString();
    // As it is, and as JSON, Python and a URL write it.
    const spellings = [
      JSON.stringify(secret).slice(1, -1),
      secret.replace(/['\\]/g, '\\$&'),
      encodeURIComponent(secret),
    ];
    for (const spelling of [secret, ...spellings]) {
      this.learnt.delete(spelling);
      this.learnt.add(spelling);
    }
    for (const oldest of this.learnt) {
      if (this.learnt.size <= MAX_LEARNT) break;
      this.learnt.delete(oldest);
    }
    this.pattern = undefined;
  }
}
