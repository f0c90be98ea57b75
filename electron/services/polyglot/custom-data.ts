import { MEGABYTE, requireWithin } from '../../../shared/basics/limits';
import { Failure } from '../../../shared/basics/result';
import type { PluginSettings } from '../../../shared/host/plugin-run';
import { fieldsOf, parseJson, textsOf, type Fields } from './loose';
import type { Secrets } from './secrets';

const MAX_KEYS = 200;
const MAX_MEGABYTES = 4;
/** What the configuration page shows goes out with every answer to `watch`. */
const MAX_SHOWN_MEGABYTES = 0.25;
const DOCUMENT = 'customparamsdoc';
const SHOWN = ['customparams', 'customtypedparams', 'customtypeddata', 'notices', DOCUMENT];

type Shown = Omit<PluginSettings, 'logLevel' | 'shortPollSeconds' | 'longPollSeconds'>;

/** What a plugin stores in Polyglot: by key, JSON as text, which is how both libraries want it back. */
export class CustomData {
  readonly texts = new Map<string, string>();
  private shownNow?: Shown;

  constructor(private readonly secrets: Secrets) {}

  /** Replaces the whole value, or throws a Failure. */
  set(key: string, value: unknown): void {
    const isText = typeof value === 'string' && (key === DOCUMENT || parseJson(value) !== undefined);
    const text = isText ? value : JSON.stringify(value ?? null);
    if (!this.texts.has(key) && this.texts.size >= MAX_KEYS)
      throw new Failure('too-large', `The bench stores ${MAX_KEYS} keys for a plugin at most.`);
    if (SHOWN.includes(key)) requireWithin(text.length, MAX_SHOWN_MEGABYTES, key, 'on the bench');
    let size = text.length;
    for (const [other, { length }] of this.texts) if (other !== key) size += length;
    if (size > MAX_MEGABYTES * MEGABYTE)
      throw new Failure('too-large', `The bench stores ${MAX_MEGABYTES} MB for a plugin at most.`);
    this.texts.set(key, text);
    this.secrets.learn(isText ? parseJson(text) : value, key);
    if (SHOWN.includes(key)) this.shownNow = undefined;
  }

  /** As they are stored, where a plugin may have put more than text. */
  get parameters(): Fields {
    return fieldsOf(parseJson(this.texts.get('customparams')));
  }

  get shown(): Shown {
    const read = (key: string): unknown => parseJson(this.texts.get(key));
    return (this.shownNow ??= {
      parameters: textsOf(read('customparams')),
      typedParameters: read('customtypedparams'),
      typedData: read('customtypeddata'),
      notices: textsOf(read('notices')),
      configurationHtml: this.texts.get(DOCUMENT) ?? '',
    });
  }
}
