import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { ProblemBadge } from '../parts/problems/problem-marks';
import { go } from '../state/navigation';
import { type Place } from '../state/place';
import type { ProblemPlace } from '../state/problems';

interface NavLinkProps extends ComponentProps<'button'> {
  place: Place;
  isCurrent: boolean;
  icon?: ReactNode;
  detail?: ReactNode;
  /** The detail tells it from others, so the text gives way to it. */
  isDetailNeeded?: boolean;
  mono?: boolean;
  /** Whose problems it counts. */
  problemsAt?: readonly ProblemPlace[];
}

export function NavLink({
  place,
  isCurrent,
  icon,
  detail,
  isDetailNeeded,
  mono,
  problemsAt,
  children,
  ...button
}: NavLinkProps): ReactElement {
  return (
    <button
      {...button}
      className="nav-link row"
      aria-current={isCurrent ? 'page' : undefined}
      onClick={() => go(place)}
    >
      {icon}
      <span className={mono ? 'nav-text clip mono' : 'nav-text clip'}>{children}</span>{' '}
      <span className={isDetailNeeded ? 'nav-detail clip needed' : 'nav-detail clip'}>{detail}</span>
      {problemsAt && <ProblemBadge at={problemsAt} />}
    </button>
  );
}
