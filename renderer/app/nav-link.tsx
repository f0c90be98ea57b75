import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { ProblemBadge } from '../parts/problems/problem-marks';
import { go, useNavigation } from '../state/navigation';
import { type Place } from '../state/place';
import type { ProblemPlace } from '../state/problems';

interface NavLinkProps extends ComponentProps<'button'> {
  place: Place;
  /** By default, a link is current when the place is its own. */
  isCurrent?: boolean;
  icon?: ReactNode;
  detail?: ReactNode;
  mono?: boolean;
  /** Whose problems it counts. */
  problemsAt?: ProblemPlace;
}

export function NavLink({
  place,
  isCurrent,
  icon,
  detail,
  mono,
  problemsAt,
  children,
  ...button
}: NavLinkProps): ReactElement {
  const isHere = useNavigation(
    ({ place: here }) => here.screen === place.screen && here.target === (place.target ?? here.target),
  );
  return (
    <button
      {...button}
      className="nav-link row"
      aria-current={(isCurrent ?? isHere) ? 'page' : undefined}
      onClick={() => go(place)}
    >
      {icon}
      <span className={mono ? 'nav-text clip mono' : 'nav-text clip'}>{children}</span>{' '}
      <span className="nav-detail clip">{detail}</span>
      {problemsAt && <ProblemBadge at={problemsAt} />}
    </button>
  );
}
