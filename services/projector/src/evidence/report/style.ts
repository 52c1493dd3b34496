import { Markup } from './html.ts';

/** It names only the reader's own fonts, since the report must load nothing. */
export const STYLE = new Markup(`
:root { color-scheme: light; }
body { margin: 0 auto; max-width: 76rem; padding: 2.5rem 1.5rem; color: #1a2029; background: #fff;
  font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
h1 { margin: 0; font-size: 1.9em; line-height: 1.2; }
h2 { margin: 2.2em 0 .4em; padding-bottom: .2em; border-bottom: 2px solid #1a2029; font-size: 1.25em; }
h3 { margin: 1.5em 0 .3em; font-size: 1em; }
h2, h3, .lead { break-after: avoid; }
p, li { max-width: 62em; }
li + li { margin-top: .3em; }
p, ul { margin: .5em 0; }
a { color: #174ea6; }
code { font: .92em ui-monospace, Consolas, monospace; overflow-wrap: anywhere; }
nav a { margin-right: 1em; white-space: nowrap; }
.period { margin: .2em 0 1em; font-size: 1.15em; }
.aside { color: #535c69; font-size: .9em; }
.verdict { max-width: none; margin: 1em 0; padding: .6em 1em; border: 1px solid #c9cfd8; border-left-width: 6px; }
.verdict.doubt { border-color: #a85c00; background: #fff6e8; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9em, 1fr)); gap: .6em; margin: 1em 0; }
.figures div { padding: .5em .8em; border: 1px solid #c9cfd8; }
.figures b { display: block; font-size: 1.6em; line-height: 1.2; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15em 1.5em; }
dt { color: #535c69; }
dd { margin: 0; }
.scroll { overflow-x: auto; }
table { width: 100%; margin: .6em 0; border-collapse: collapse; font-size: .87em; }
th, td { padding: .3em .9em .3em 0; text-align: left; vertical-align: top; unicode-bidi: isolate; }
th { border-bottom: 1px solid #1a2029; }
td { border-bottom: 1px solid #dde1e7; }
td.long { min-width: 12em; overflow-wrap: anywhere; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
time span { white-space: nowrap; }
tr, .lead, .verdict, .figures, dl { break-inside: avoid; }
@page { size: landscape; margin: 14mm;
  @bottom-right { content: counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; } }
@media print {
  body { max-width: none; padding: 0; font-size: 9.5pt; }
  table { font-size: 7.5pt; }
  nav { display: none; }
  a { color: inherit; text-decoration: none; }
  .scroll { overflow: visible; }
}
`);
