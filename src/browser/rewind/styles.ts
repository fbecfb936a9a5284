/** The bar takes its text colour from the page. A host may set `--calque-rewind-accent`. */
export const BAR_STYLES = `
.calque-rewind { --accent-of-bar: var(--calque-rewind-accent, #e8862a); --faint: color-mix(in srgb, currentColor 22%, transparent);
  --size: 30px; display: grid; grid-template-columns: minmax(0, 1fr); flex: none; font-size: 13px; line-height: 1.3; }
@media (pointer: coarse) { .calque-rewind { --size: 40px; } }
.calque-rewind [hidden] { display: none !important; }
.calque-rewind-row { display: flex; flex-wrap: wrap; align-items: center; gap: 2px; }
.calque-rewind .calque-rewind-button { all: unset; box-sizing: border-box; display: inline-flex; flex: none; gap: 5px; align-items: center;
  justify-content: center; min-width: var(--size); height: var(--size); border-radius: 6px; cursor: pointer; }
.calque-rewind .calque-rewind-wide { padding: 0 8px 0 5px; }
.calque-rewind .calque-rewind-button:hover { background: var(--faint); }
.calque-rewind .calque-rewind-button:is([aria-pressed=true], [aria-expanded=true]) { background: color-mix(in srgb, var(--accent-of-bar) 28%, transparent); }
.calque-rewind .calque-rewind-button:disabled { opacity: .4; background: none; cursor: default; }
.calque-rewind .calque-rewind-button:focus-visible { outline: 2px solid var(--accent-of-bar); outline-offset: -2px; }
.calque-rewind-button svg { width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.calque-rewind-time { margin-left: auto; padding: 0 4px; font-variant-numeric: tabular-nums; white-space: nowrap; }
.calque-rewind .calque-rewind-keep { display: flex; gap: 5px; align-items: center; margin: 0 4px 0 auto; font: inherit; white-space: nowrap; cursor: pointer; }
.calque-rewind-keep input { margin: 0; accent-color: var(--accent-of-bar); }
.calque-rewind-progress { display: flex; flex: 1; gap: 6px; align-items: center; margin-left: 4px; white-space: nowrap; }
.calque-rewind-progress progress { flex: 1; width: 20px; accent-color: var(--accent-of-bar); }
.calque-rewind-track { position: relative; height: var(--size); margin: 0 4px; }
.calque-rewind-track::before, .calque-rewind-stretch { content: ''; position: absolute; inset: calc(50% - 2px) 8px; border-radius: 2px; background: var(--faint); }
.calque-rewind-stretch { inset-block: calc(50% - 5px); background: color-mix(in srgb, var(--accent-of-bar) 50%, transparent);
  left: calc(8px + (100% - 16px) * var(--from)); right: calc(8px + (100% - 16px) * (1 - var(--to))); }
.calque-rewind .calque-rewind-track input { all: unset; appearance: none; position: absolute; inset: 0; width: 100%; height: 100%; cursor: pointer; touch-action: none; }
.calque-rewind .calque-rewind-track .calque-rewind-end { pointer-events: none; }
${['::-webkit-slider-thumb', '::-moz-range-thumb']
  .map(
    (thumb) => `
.calque-rewind-track input${thumb} { appearance: none; box-sizing: border-box; width: 16px; height: 16px; border: 0; border-radius: 50%; background: var(--accent-of-bar); }
.calque-rewind-track .calque-rewind-end${thumb} { height: 24px; border-radius: 0; pointer-events: auto; cursor: ew-resize;
  background: linear-gradient(currentColor 0 0) center / 3px 100% no-repeat; color: inherit; }
.calque-rewind-track input:focus-visible${thumb} { outline: 2px solid var(--accent-of-bar); outline-offset: 2px; }`,
  )
  .join('')}
`;
