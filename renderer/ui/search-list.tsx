import { useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useLater } from './later';
import { fuzzy, search, type Searchable } from './matching';

export interface Option extends Searchable {
  icon?: ReactNode;
  mono?: boolean;
  /** The present value, where the list starts. */
  current?: boolean;
  choose(): void;
}

export const filterOptions: (options: readonly Option[], query: string) => Option[] = search;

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
  const isFuzzy = useLater(fuzzy) !== undefined;
  // Moving through the list must not search it again.
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The matcher's arrival changes what is found.
  const found = useMemo(() => options(query.trim()), [options, query, isFuzzy]);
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
