import { PACK_FILES } from '@permledger/event-log';
import { type Markup, markup } from './html.ts';
import { type Facts, sectionsOf } from './sections.ts';
import { STYLE } from './style.ts';
import { figure, timeOf } from './tables.ts';

/** One page that stands alone: it runs no script and loads nothing. */
export function reportOf(facts: Facts): string {
  const { org, from, to } = facts.manifest;
  const sections = sectionsOf(facts);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Access evidence for ${org}, ${from.instant.slice(0, 10)} to ${to.instant.slice(0, 10)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>Access evidence for the org “${org}”</h1>
<p class="period">From ${timeOf(from.instant)} to ${timeOf(to.instant)}. All times are in UTC.</p>
${summaryOf(facts)}
<nav>${sections.map(({ title }, index) => markup`<a href="#part-${index + 1}">${index + 1}. ${title}</a> `)}</nav>
</header>
<main>
${sections.map(({ title, body }, index) => markup`<section><h2 id="part-${index + 1}">${index + 1}. ${title}</h2>\n${body}</section>\n`)}
</main>
</body>
</html>
`.source;
}

function summaryOf({ manifest, tables, unexcused, coverage }: Facts): Markup {
  const hasPolicies = tables.policies.rows > 0;
  const seen = (amount: number): string => `${figure(amount)}${manifest.mayBeIncomplete ? ' seen' : ''}`;
  const figures = {
    Users: seen(tables.population.rows),
    'Permissions examined': figure(manifest.permissions.length),
    'Gains and losses': seen(tables.changes.rows),
    'Violations without an exception': hasPolicies ? seen(unexcused) : 'No policies',
    Exceptions: figure(tables.exceptions.rows),
  };
  const verdict = manifest.mayBeIncomplete
    ? markup`<p class="verdict doubt"><b>This evidence may be incomplete.</b> The ledger does not know everything about
this period, so a missing row does not show that nobody had access. Part 1 says what is not known.</p>`
    : markup`<p class="verdict">The ledger knows of no gap in what this report covers. Part 2 says what it leaves out.</p>`;
  return markup`${verdict}
<div class="figures">${Object.entries(figures).map(([label, value]) => markup`<div><b>${value}</b> ${label}</div>`)}</div>
<dl>
${coverage.salesforceOrgId !== undefined && markup`<dt>Salesforce org</dt><dd>${coverage.salesforceOrgId}</dd>`}
<dt>Made</dt><dd>${timeOf(manifest.madeAt)}, by ${manifest.madeBy}</dd>
<dt>Log</dt><dd>The period starts after event ${manifest.from.position} and ends with event ${manifest.to.position}.
${PACK_FILES.checkpoint} covers events 1 to ${manifest.checkpoint.position}.</dd>
</dl>`;
}
