import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import classes from './states.module.css';

const ICONS = { plain: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleX };
export type Tone = keyof typeof ICONS;

interface Props {
  readonly tone?: Tone;
  readonly title?: ReactNode;
  readonly role?: 'alert' | 'status';
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Notice({ tone = 'plain', title, role = 'status', actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={classes.notice} data-tone={tone} role={role}>
      <Icon size={18} />
      <div className={classes.text}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {actions}
    </div>
  );
}

/** A word or two about a status. */
export function Tag({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={classes.tag} data-tone={tone}>
      {children}
    </span>
  );
}
