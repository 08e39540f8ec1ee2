/** The one style sheet of the pages. It uses the system's fonts, and follows its choice of light or dark. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f7f7, #131718);
  --card: light-dark(#fff, #1c2123);
  --line: light-dark(#dde3e3, #323a3c);
  --edge: light-dark(#849191, #6b787a);
  --text: light-dark(#1b2526, #e4eaea);
  --faint: light-dark(#556365, #a2afb0);
  --brand: light-dark(#0b6e69, #5fd4c9);
  --good: light-dark(#17672f, #74d68f);
  --warn: light-dark(#815000, #f0bd5e);
  --bad: light-dark(#b3261e, #ff9b92);
  --tone: var(--faint);
  --gutter: max(1rem, 50vw - 28rem);
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { padding: 2rem var(--gutter) 5rem; }
h1 { margin: 0 0 1.25rem; font-size: clamp(1.4rem, 4vw, 1.8rem); line-height: 1.2; }
h2, summary { margin: 2rem 0 0.75rem; font-size: 1.15rem; font-weight: 600; }
a { color: var(--brand); }
small, .hint, .none, .intro, .empty, dt, th { color: var(--faint); font-weight: 400; }
time { white-space: nowrap; }
:focus-visible { outline: 2px solid var(--brand); outline-offset: 2px; }
.id, .code { font: 0.85rem/1.6 ui-monospace, monospace; }
.text { white-space: pre-wrap; }
.empty { margin: 2rem; text-align: center; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 2rem; padding: 0 var(--gutter); background: var(--card); border-bottom: 1px solid var(--line); }
header form { margin-left: auto; color: var(--faint); font-size: 0.9rem; }
.brand { padding: 0.85rem 0; color: inherit; font-weight: 700; text-decoration: none; }
nav { display: flex; gap: 1.25rem; }
nav a { padding: 0.85rem 0 calc(0.85rem - 2px); border-bottom: 2px solid transparent; color: var(--faint); text-decoration: none; }
nav a:hover, nav a[aria-current="true"] { color: var(--text); }
nav a[aria-current="true"] { border-color: var(--brand); }
.tabs a { padding: 0.4rem 0; text-transform: capitalize; }
.bar, .buttons, .filters { display: flex; flex-wrap: wrap; align-items: end; gap: 0.75rem; }
.bar { justify-content: space-between; }
.buttons:empty { display: none; }
.filters .field { flex: 1 8rem; margin: 0; }
.filters .field:first-child { flex: 3 16rem; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(17rem, 1fr)); gap: 1rem; }

.card { margin: 1rem 0; padding: 1.25rem 1.5rem; background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem; }
.card > :first-child, .notice > :first-child, .narrow > .field { margin-top: 0; }
.card > :last-child, .notice > :last-child { margin-bottom: 0; }
.card .card { padding: 0; border: 0; }
.pair .card { margin: 0; }
.narrow { max-width: 28rem; }
summary { margin: 0; cursor: pointer; }
[open] > summary { margin-bottom: 0.75rem; }
.questions > h2:not(:first-child) { padding-top: 1.5rem; border-top: 1px solid var(--line); }

.active, .approved { --tone: var(--good); }
.warn, .warning, .pending, .suspended { --tone: var(--warn); }
.bad, .error, .rejected, .revoked, #trouble { --tone: var(--bad); }
.status, .notice, .claim, #trouble { background: color-mix(in srgb, var(--tone) 10%, var(--card)); }
.status { padding: 0.15rem 0.65rem; border-radius: 1rem; color: var(--tone); font-size: 0.85rem; font-weight: 600; white-space: nowrap; }
.notice, #trouble { margin: 1rem 0; padding: 0.85rem 1.1rem; border-left: 4px solid var(--tone); border-radius: 0.4rem; }
.notice h2 { font-size: 1rem; }
.notice a { color: inherit; }
.notice li { margin: 0.25rem 0; }
.error, .warning { margin: 0.35rem 0 0; color: var(--tone); font-size: 0.9rem; font-weight: 500; }
#trouble { position: sticky; bottom: 1rem; margin-inline: var(--gutter); box-shadow: 0 2px 16px #0005; }
#trouble:empty { display: none; }

dl, dd { margin: 0; min-width: 0; }
dl > div { display: grid; grid-template-columns: 14rem 1fr; gap: 0 1rem; padding: 0.35rem 0; }
details > dl > div + div, dd li + li:has(dl) { border-top: 1px solid var(--line); }
:is(dd, td, .claim) dl > div { grid-template-columns: minmax(6rem, 35%) 1fr; padding: 0 0 0.2rem; }
:is(dd dd, td, .claim) dl > div:has(dl) { display: block; }
:is(dd dd, td, .claim) dd > dl { padding-left: 1rem; }
ul { padding-left: 1.1rem; }
:is(dd, td, .claim) ul { margin: 0; }
dl + textarea { margin-top: 0.75rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.6rem 1rem 0.6rem 0; text-align: left; vertical-align: top; }
th { padding-top: 0; font-size: 0.85rem; white-space: nowrap; }
td { min-width: 7rem; border-top: 1px solid var(--line); }

.field { position: relative; min-width: 0; margin: 1.25rem 0; padding: 0; border: 0; scroll-margin: 2rem; }
.field > label, legend { padding: 0; font-weight: 600; }
fieldset > .field { margin: 0.75rem 0; padding-left: 1rem; border-left: 2px solid var(--line); }
fieldset > fieldset > legend { float: left; width: 100%; }
legend + * { clear: both; }
.hint { margin: 0.1rem 0 0.4rem; font-size: 0.875rem; }
.hint:empty { margin: 0.2rem 0; }
input, select, textarea, button, .button { color: inherit; font: inherit; }
[type="text"], [type="password"], select, textarea { display: block; width: 100%; min-height: 2.6rem; padding: 0.5rem 0.7rem; background: var(--card); border: 1px solid var(--edge); border-radius: 0.4rem; }
textarea { resize: vertical; }
@supports (field-sizing: content) { textarea[rows="1"] { field-sizing: content; resize: none; } }
[type="file"] { max-width: 100%; }
[aria-invalid="true"] { border-color: var(--bad); box-shadow: 0 0 0 1px var(--bad); }
.lead > input { margin-bottom: 0.5rem; }
.tick { display: flex; align-items: center; gap: 0.5rem; width: fit-content; padding: 0.25rem 0; }
.tick input { flex: none; width: 1.15rem; height: 1.15rem; margin: 0; accent-color: var(--brand); }
.tick + button { margin-top: 1rem; }
.ticks { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 0 1rem; }
.claim { display: flex; align-items: start; gap: 1rem; margin-bottom: 0.5rem; padding: 0.4rem 0.7rem; border-radius: 0.4rem; }
.claim > div { flex: 1; min-width: 0; }

button, .button, ::file-selector-button { padding: 0.5rem 1rem; background: var(--card); border: 1px solid var(--edge); border-radius: 0.4rem; color: inherit; font: inherit; font-weight: 500; text-decoration: none; cursor: pointer; }
.button { display: inline-block; }
:is(button, .button):hover { filter: brightness(0.95); }
button:disabled { opacity: 0.5; cursor: default; }
.primary, .danger { background: var(--fill); border-color: var(--fill); color: var(--card); }
.primary { --fill: var(--brand); }
.danger { --fill: var(--bad); }
.quiet { padding: 0 0.25rem; background: none; border: 0; color: var(--brand); white-space: nowrap; }
.remove { position: absolute; top: 0; right: 0; }
.field:has(> .lead > .remove) > :first-child { padding-right: 5rem; }

@media (max-width: 40rem) {
  header { gap: 0 1rem; }
  header nav { order: 1; width: 100%; }
  .card { padding: 1rem; }
  dl > div, :is(dd, td, .claim) dl > div { grid-template-columns: 1fr; }
  dt { font-size: 0.875rem; }
  dd > dl { padding-left: 1rem; }
  thead { display: none; }
  tr { display: block; padding: 0.6rem 0; }
  tr + tr { border-top: 1px solid var(--line); }
  td { display: grid; grid-template-columns: 5.5rem 1fr; padding: 0.15rem 0; border: 0; }
  td::before { content: attr(data-column); color: var(--faint); font-size: 0.875rem; }
}
`;
