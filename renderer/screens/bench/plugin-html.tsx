import DOMPurify from 'dompurify';
import { useLayoutEffect, useRef, type ReactElement } from 'react';

const MOST_CHARACTERS = 200_000;

const TEXT_TAGS =
  'a b blockquote br caption code dd del div dl dt em h1 h2 h3 h4 h5 h6 hr i img kbd li ol p pre s small span strong ' +
  'sub sup table tbody td tfoot th thead tr u ul';

/** Text and its structure. Nothing in it loads or leads anywhere: a link shows its address, a picture its description. */
function sanitise(html: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html.slice(0, MOST_CHARACTERS), {
      ALLOWED_TAGS: TEXT_TAGS.split(' '),
      ALLOWED_ATTR: ['href', 'alt', 'colspan', 'rowspan', 'start'],
      ALLOW_ARIA_ATTR: false,
      ALLOW_DATA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const image of fragment.querySelectorAll('img')) image.replaceWith(`[${image.alt || 'Picture'}]`);
  for (const link of fragment.querySelectorAll('a')) {
    const address = link.getAttribute('href') ?? '';
    const adds = /^[^#]/.test(address) && address !== link.textContent;
    link.replaceWith(...link.childNodes, adds ? ` (${address})` : '');
  }
  // The plugin's headings stand below the screen's own.
  for (const heading of fragment.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const lowered = document.createElement('h3');
    lowered.append(...heading.childNodes);
    heading.replaceWith(lowered);
  }
  return fragment;
}

export function PluginHtml({ html, className }: { html: string; className: string }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current!.replaceChildren(sanitise(html)), [html]);
  return <div ref={holder} className={`plugin-html ${className}`} />;
}
