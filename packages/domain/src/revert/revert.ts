import { isImport } from '../features/sources/imports.ts';
import { decideCommand } from '../commands/decide.ts';
import type { Draft } from '../commands/draft.ts';
import type { Command, CommandResult } from '../commands/schema.ts';
import { LedgerError } from '../errors/ledger-error.ts';
import { definitionOf, type DomainEvent, sentenceOf } from '../events/catalogue.ts';
import type { Envelope, LedgerEvent } from '../events/envelope.ts';
import { restore } from './restore.ts';
import { Reversal, RevertConflict } from './reversal.ts';

/**
 * Decides the commands that undo a commit, given all its events, under the actor's rights.
 * It pauses after each event. If a later event has changed what the commit left, the refusal's `blockedBy` is its position.
 */
export function* revertCommit(draft: Draft, events: readonly LedgerEvent[]): Generator<void> {
  const [first] = events;
  if (!first) return;
  const { commit } = first;
  const reversal = new Reversal(draft, commit, first.commitEnd, deciderFor(draft, events));
  for (const event of joinPermissions(withoutTransientLinks(events)).toReversed()) {
    try {
      definitionOf(event.type).revert(reversal, event.data, event.position);
    } catch (error) {
      const opening = `Commit ${commit} cannot be reverted: "${sentenceOf(event)}"`;
      if (error instanceof RevertConflict) {
        const blockedBy = error.position;
        throw new LedgerError('REVERT_BLOCKED', `${opening} was changed again by event ${blockedBy}.`, {
          commit,
          blockedBy,
        });
      }
      if (!(error instanceof LedgerError) || error.code === 'FORBIDDEN' || error.code === 'CHAIN_BROKEN') throw error;
      throw new LedgerError('REVERT_BLOCKED', `${opening} cannot be undone. ${error.message}`, {
        commit,
        rule: error.code,
      });
    }
    yield;
  }
}

/**
 * An import records what the rules would refuse, so going back to what stood before it is not held to them. Neither is
 * going back to what stood a moment ago, when nothing has happened since.
 */
function deciderFor(draft: Draft, events: readonly LedgerEvent[]): (command: Command) => CommandResult {
  const wasImport = isImport(events);
  const isLatest = events[0]?.commitEnd === draft.state.position;
  return (command) => {
    const restored = wasImport ? restore(draft, command) : undefined;
    if (restored || !isLatest) return restored ?? decideCommand(draft, command);
    const rollBack = draft.savepoint();
    try {
      return decideCommand(draft, command);
    } catch (error) {
      rollBack();
      const result = error instanceof LedgerError ? restore(draft, command) : undefined;
      if (!result) throw error;
      return result;
    }
  };
}

/** An assignment or an activation that the commit both made and ended was never seen. */
function withoutTransientLinks(events: readonly LedgerEvent[]): LedgerEvent[] {
  const linkOf = ({ data }: LedgerEvent): string | undefined =>
    'assignmentId' in data ? data.assignmentId : 'activationId' in data ? data.activationId : undefined;
  const linksOf = (...types: LedgerEvent['type'][]): Set<string | undefined> =>
    new Set(events.filter(({ type }) => types.includes(type)).map(linkOf));
  const made = linksOf('PermissionSetAssigned', 'SessionActivated');
  const ended = linksOf('AssignmentRevoked', 'SessionDeactivated');
  return events.filter((event) => !(made.has(linkOf(event)) && ended.has(linkOf(event))));
}

/** A long list is stored in pieces, and a piece alone may lack its prerequisites. */
function joinPermissions(events: readonly LedgerEvent[]): LedgerEvent[] {
  const joined: LedgerEvent[] = [];
  for (const event of events) {
    const last = joined.at(-1);
    if (last?.type === event.type && isSwitch(last) && isSwitch(event) && last.data.setId === event.data.setId) {
      last.data.permissions.push(...event.data.permissions);
    } else {
      joined.push(
        isSwitch(event) ? { ...event, data: { ...event.data, permissions: [...event.data.permissions] } } : event,
      );
    }
  }
  return joined;
}

type Switch = Envelope & DomainEvent<`Permissions${'Granted' | 'Revoked' | 'Muted' | 'Unmuted'}`>;

function isSwitch(event: LedgerEvent): event is Switch {
  return 'permissions' in event.data && 'setId' in event.data;
}
