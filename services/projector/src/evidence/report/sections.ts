import { coverageSummary, frozenCaveat } from '@permledger/client';
import { type Manifest, PACK_FILES } from '@permledger/event-log';
import type { NoteAbout } from '../citations.ts';
import type { Contents } from '../contents.ts';
import { type Markup, markup } from './html.ts';
import { excerptOf, figure, linkTo, listOf } from './tables.ts';

export interface Facts extends Contents {
  /** It lists every file but the report. */
  readonly manifest: Manifest;
  readonly isChosen: boolean;
}

export function sectionsOf(facts: Facts): { title: string; body: Markup }[] {
  return [
    { title: 'What is known', body: knowledge(facts) },
    { title: 'Scope', body: scope(facts) },
    { title: 'Violations and exceptions', body: violations(facts) },
    { title: 'Holders', body: holders(facts) },
    { title: 'Changes', body: changes(facts) },
    { title: 'Population', body: population(facts) },
    { title: 'Checking this pack', body: checking(facts) },
  ];
}

/** "Nobody" must not stand for "the ledger was never told". */
function none({ manifest }: Facts, ifKnown: string): string {
  return manifest.mayBeIncomplete ? 'None seen, but the whole answer is not known: see part 1.' : ifKnown;
}

function knowledge({ coverage, notes, tables }: Facts): Markup {
  const origin = coverage.followsSource
    ? 'This org follows Salesforce, and the ledger knows only what its sources showed it.'
    : 'This org is driven by commands alone, so the ledger is its own source. It says nothing of any other system.';
  const runs = listOf(coverageSummary(coverage), {
    Facts: (run) => run.facts,
    From: (run) => run.from ?? 'the start',
    To: (run) => run.to ?? 'now',
    'Known from': (run) => run.how,
  });
  const inputs = { time: 'Time', source: 'Source', input: 'Input', rows: 'Rows', sha256: 'SHA-256', event: 'Event' };
  return markup`<p class="lead">${origin}</p>
${notes.length > 0 && markup`<h3>Notes</h3><ul>${notes.map(noteItem)}</ul>`}
<h3>Coverage</h3>${runs}
<p class="aside">${linkTo(tables.coverage.file)} has each stretch of time that touches the period. ${frozenCaveat(coverage) ?? ''}</p>
${
  coverage.followsSource &&
  markup`<h3>Snapshots</h3>
<p class="lead">The inputs of the snapshots in the period, and of the nearest on each side. Match their rows to the source.</p>
${excerptOf(tables.sources, inputs, 'No snapshot has been recorded.')}`
}`;
}

function noteItem({ note, about }: NoteAbout): Markup {
  return markup`<li>${note.message}<br><span class="aside">About: ${about.join(', ')}.</span></li>`;
}

function scope({ isChosen }: Facts): Markup {
  const selection = isChosen
    ? 'the permissions that were chosen for this pack'
    : 'the standard list of powerful permissions, and every permission that a policy names';
  return markup`<p>The report covers every user that the ledger knows, people and integrations alike, and ${selection}.
Part 4 lists them. A permission counts whether it comes from a profile, a permission set or a group, or is implied by another.</p>
<h3>Out of scope</h3>
<ul>
<li><b>Record sharing.</b> Org-wide defaults, roles, sharing rules, manual shares, public groups, queues, teams and
territories are not recorded. That a user may edit accounts does not say which accounts.</li>
<li><b>Use.</b> The report says what users could do, and not what they did or whether they signed in.</li>
<li><b>Other permissions.</b> The holders and changes of permissions that part 4 does not list are left out.</li>
<li><b>Session-based sets</b> count towards violations, since a user need only activate them, but make nobody a holder.
A note in part 1 names those who activated one that gives a listed permission.</li>
<li><b>Judgement.</b> The report records no reviewer's decision that any access was appropriate.</li>
</ul>`;
}

function violations(facts: Facts): Markup {
  const { tables, manifest } = facts;
  const broken = {
    policy: 'Policy',
    user: 'User',
    from: 'From',
    to: 'To',
    holds: 'Holds',
    excusedUntil: 'Excused until',
    excuse: 'Excuse',
  };
  const excused = {
    policy: 'Policy',
    user: 'User',
    from: 'From',
    expires: 'Expires',
    endedEarly: 'Ended early',
    grantor: 'Granted by',
    reason: 'Reason',
    event: 'Event',
  };
  const rules = { policy: 'Policy', mode: 'Mode', holding: 'Broken by holding', definedAt: 'Defined', event: 'Event' };
  const edits = { time: 'When', actor: 'By', event: 'Change', reason: 'Reason', position: 'Event' };
  const noViolations =
    tables.policies.rows > 0 ? none(facts, 'Nobody broke a policy.') : 'There are no policies, so nothing was tested.';
  return markup`<p class="lead">The policies as they stood after event ${manifest.policiesAt} are held against the whole period,
also against a time before they existed. A row without an end lasted to the end of the period.</p>
${excerptOf(tables.violations, broken, noViolations)}
<h3>Exceptions</h3>${excerptOf(tables.exceptions, excused, 'No exception was in force in the period.')}
<h3>Policies</h3>${excerptOf(tables.policies, rules, 'None is defined.')}
<h3>Changes to policies since the period began</h3>${excerptOf(tables.policyChanges, edits, 'None.')}`;
}

function holders(facts: Facts): Markup {
  const counts = listOf(facts.holderCounts, {
    Permission: (count) => count.permission,
    'Holders seen in the period': (count) => count.during,
    'At its end': (count) => count.atEnd,
    'With an unknown grantor': (count) => count.withoutGrantor,
    Completeness: (count) => (count.mayBeIncomplete ? 'may be incomplete: see part 1' : 'no known gap'),
  });
  const intervals = {
    permission: 'Permission',
    user: 'User',
    from: 'From',
    to: 'To',
    via: 'Through',
    grantor: 'Grantor',
    reason: 'Reason',
    source: 'Source',
    event: 'Event',
  };
  return markup`${counts}
<h3>Who held them, and when</h3>
<p class="lead">Each row is one unbroken stretch within the period. A row without an end lasted to the end of the period. The event is
the one that opened the access, perhaps long before. A snapshot shows access and not who gave it, so its grantor is not known.</p>
${excerptOf(facts.tables.holders, intervals, none(facts, 'Nobody held any of these permissions.'))}`;
}

function changes(facts: Facts): Markup {
  const shown = {
    when: 'When',
    user: 'User',
    change: 'Change',
    permission: 'Permission',
    cause: 'Cause',
    by: 'By',
    reason: 'Reason',
    source: 'Source',
    event: 'Event',
  };
  return markup`<p class="lead">Every gain and loss of those permissions, however brief. A loss means that no path gave the permission any
longer. For a start or an expiry, the event and its author are those that set the date. A change that only a snapshot
showed has that snapshot's time, and happened at some time since the one before.</p>
${excerptOf(facts.tables.changes, shown, none(facts, 'Nobody gained or lost any of these permissions.'))}`;
}

function population(facts: Facts): Markup {
  const shown = {
    user: 'User',
    name: 'Name',
    activeInPeriod: 'Active in the period',
    active: 'Active',
    frozen: 'Frozen',
    profile: 'Profile',
    sets: 'Sets and groups',
    ...(facts.coverage.followsSource && { origin: 'Origin' }),
  };
  return markup`<p class="lead">Every user that the ledger knew by the end of the period, as they stood then. Nobody is excluded.
${facts.coverage.followsSource && 'A user whose origin is the ledger, such as its own administrator, came from no import.'}</p>
${excerptOf(facts.tables.population, shown, none(facts, 'There were no users.'))}`;
}

function checking({ manifest, tables }: Facts): Markup {
  const { origin, position, root } = manifest.checkpoint;
  const files = listOf(manifest.files, {
    File: (file) => file.name,
    Rows: (file) => file.rows,
    'SHA-256': (file) => file.sha256,
  });
  return markup`<p>Get the ledger's verifier key from its operator, by another way than this pack, and run
<code>permledger verify-evidence FOLDER --key KEY</code>. It works offline, and names any file that was changed, removed or added.
The copy of the key in ${PACK_FILES.key} proves nothing, since whoever changed the pack could have replaced it too. A printed or
converted copy of this report cannot be checked.</p>
<p>${linkTo(tables.events.file)} lists the ${figure(tables.events.rows)} events that the tables cite, and ${PACK_FILES.proofs} proves that
${manifest.proofs === tables.events.rows ? 'each' : `each but those that hold a token's hash`} is in the log. The signature shows that the holder of
the key made these files. That no row is missing can be checked only against the whole log.</p>
<dl><dt>Checkpoint</dt><dd><code>${origin}</code>, events 1 to ${position}</dd><dt>Root</dt><dd><code>${root}</code></dd></dl>
${files}`;
}
