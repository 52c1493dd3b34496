import { Fragment, type ReactNode, useContext } from 'react';
import type { Params } from '../location/address.ts';
import { setParams, useHref } from '../location/use-address.ts';
import { AnswerContext } from '../states/answer.ts';
import { Time } from '../time/time.tsx';
import { Breakable } from './breakable.tsx';
import { KINDS, placeOf, type Target } from './kinds.ts';
import classes from './names.module.css';

export function Link({ view, params, children }: { view: string; params?: Params; children: ReactNode }): ReactNode {
  return <a href={useHref(view, params)}>{children}</a>;
}

/** A user, set or permission, leading to its view at the same moment. */
export function Name({ kind, name, id, named, icon }: Target & { icon?: boolean }): ReactNode {
  const answer = useContext(AnswerContext);
  const [view, params] = placeOf({ kind, name, id, named: named ?? answer?.position });
  const Icon = icon && kind && KINDS[kind].icon;
  return (
    <Link view={view} params={params}>
      {Icon && <Icon size={14} className={classes.icon} />}
      {/* Isolated, so that right-to-left text in a name cannot reorder what stands around it. */}
      <bdi>
        <Breakable text={name} />
      </bdi>
    </Link>
  );
}

export function Names({ of }: { of: readonly Target[] }): ReactNode {
  return of.map(({ kind, name, id, named }, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      <Name kind={kind} name={name} id={id} named={named} />
    </Fragment>
  ));
}

/** A button that reads as a link. */
export function TextButton(props: { onClick: () => void; label?: string; children: ReactNode }): ReactNode {
  return (
    <button type="button" className={classes.textButton} aria-label={props.label} onClick={props.onClick}>
      {props.children}
    </button>
  );
}

/** A commit's time, which moves the time control there. */
export function CommitTime({ position, time }: { position: number; time: string }): ReactNode {
  return (
    <TextButton onClick={() => setParams({ at: String(position) })}>
      <Time value={time} />
    </TextButton>
  );
}
