import { useEffect, useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { matchesQuery } from '../../shared/text/words';

export interface Option {
  text: string;
  detail?: string;
  /** More words that find it. */
  keywords?: string;
  icon?: ReactNode;
  mono?: boolean;
  /** The present value, where the list starts. */
  current?: boolean;
  choose(): void;
}

/** The options that a query finds: exact matches first, then those where a word starts with it. */
export function filterOptions(options: readonly Option[], query: string): Option[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [...options];
  const rank = ({ text, detail = '', keywords = '' }: Option): number => {
    const phrases = [text, detail, ...keywords.split(' ')].map((phrase) => phrase.toLowerCase());
    if (phrases.includes(wanted)) return phrases[0] === wanted ? 0 : 1;
    return phrases.some((phrase) => ` ${phrase}`.includes(` ${wanted}`)) ? 2 : 3;
  };
  return options
    .filter(({ text, detail = '', keywords = '' }) => matchesQuery(`${text} ${detail} ${keywords}`, wanted))
    .map((option) => ({ option, rank: rank(option) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ option }) => option);
}

export interface SearchListProps {
  placeholder: string;
  options(query: string): readonly Option[];
  /** Said when there is no option. */
  empty?: string;
  onDone(): void;
}

const MAX_SHOWN = 200;

export function SearchList({
  placeholder,
  options,
  empty = 'Nothing matches.',
  onDone,
}: SearchListProps): ReactElement {
  const id = useId();
  const [query, setQuery] = useState('');
  const found = options(query.trim());
  const shown = found.slice(0, MAX_SHOWN);
  const [index, setIndex] = useState(() =>
    Math.max(
      0,
      shown.findIndex((option) => option.current),
    ),
  );
  const choose = (option: Option | undefined): void => {
    if (!option) return;
    onDone();
    option.choose();
  };
  useEffect(() => {
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, index]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (step) setIndex(Math.max(0, Math.min(shown.length - 1, index + step)));
    else if (event.key === 'Enter' && !event.nativeEvent.isComposing) choose(shown[index]);
    else return;
    event.preventDefault();
  };

  return (
    <div className="search-list">
      <input
        autoFocus
        className="input"
        role="combobox"
        aria-label={placeholder}
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[index] && `${id}-${index}`}
        placeholder={placeholder}
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setIndex(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={id} role="listbox" aria-label="Choices" hidden={shown.length === 0}>
        {shown.map((option, position) => (
          <li
            key={position}
            id={`${id}-${position}`}
            className="option"
            role="option"
            aria-selected={position === index}
            onMouseMove={() => setIndex(position)}
            onClick={() => choose(option)}
          >
            {option.icon}
            <span className={option.mono ? 'mono clip' : 'clip'}>{option.text}</span>{' '}
            <span className="detail clip">{option.detail}</span>
          </li>
        ))}
      </ul>
      {shown.length === 0 && <p className="muted small">{empty}</p>}
      {found.length > shown.length && <p className="muted small">Type to search {found.length - shown.length} more.</p>}
    </div>
  );
}
