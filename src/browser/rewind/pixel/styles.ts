const CHECKS = 'repeating-conic-gradient(#fff 0 25%, #ccc 0 50%) 0 0';

export const PIXEL_STYLES = `
.calque-pixel-picker { position: absolute; z-index: 2; overflow: hidden; background: ${CHECKS} / 16px 16px; cursor: crosshair; touch-action: none; }
.calque-pixel-picker canvas, .calque-pixel-loupe canvas { position: static; display: block; width: 100% !important; height: 100% !important; image-rendering: pixelated; }
.calque-pixel-marker { position: absolute; width: 16px; height: 16px; margin: -8px; border-radius: 50%; box-shadow: 0 0 0 2px #fff, 0 0 0 4px #000; pointer-events: none; }
.calque-pixel { display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; max-width: 620px; padding: 4px; }
.calque-pixel p { margin: 0; }
.calque-pixel small { font-size: 12px; opacity: .8; }
.calque-pixel-head { display: flex; gap: 10px; align-items: center; }
.calque-pixel-head strong { margin-right: 8px; }
.calque-pixel-loupe { position: relative; flex: none; width: 54px; height: 54px; background: ${CHECKS} / 8px 8px; outline: 1px solid var(--faint); cursor: crosshair; }
.calque-pixel-loupe::after { content: ''; position: absolute; inset: 24px; box-shadow: 0 0 0 1px #fff, 0 0 0 2px #000; }
.calque-pixel input { flex: 1; width: 20px; margin: 0; accent-color: var(--accent-of-bar); }
.calque-pixel-shown { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.calque-pixel ol { position: relative; height: clamp(120px, 100vh - 555px, 400px); margin: 0; padding: 0; overflow-y: auto;
  border-block: 1px solid var(--faint); scrollbar-width: thin; list-style: none; }
.calque-pixel li { margin: 0; padding: 4px; border-bottom: 1px solid var(--faint); }
.calque-pixel li[aria-current=true] { background: color-mix(in srgb, var(--accent-of-bar) 16%, transparent); }
.calque-pixel li.calque-pixel-later { opacity: .45; }
.calque-pixel li.calque-pixel-apart { padding-left: 9px; box-shadow: inset 3px 0 var(--faint); }
.calque-pixel-who { display: flex; gap: 8px; justify-content: space-between; margin-bottom: 3px; overflow-wrap: anywhere; }
.calque-pixel-where { flex: none; font-size: 12px; }
.calque-pixel .calque-pixel-who button { all: unset; cursor: pointer; }
.calque-pixel .calque-pixel-who .calque-pixel-title { font-weight: 600; }
.calque-pixel .calque-pixel-who button.calque-pixel-source { text-decoration: underline; }
.calque-pixel .calque-pixel-who button:focus-visible { outline: 2px solid var(--accent-of-bar); }
.calque-pixel-colors { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); align-items: center; }
.calque-pixel > .calque-pixel-colors { padding: 0 4px; font-size: 12px; }
.calque-pixel-color { display: inline-flex; gap: 3px; align-items: center; font: 11px ui-monospace, monospace; vertical-align: middle; }
.calque-pixel-color i { flex: none; width: 16px; height: 16px; border-radius: 3px; box-shadow: inset 0 0 0 1px #0005;
  background: linear-gradient(var(--color) 0 0), ${CHECKS} / 8px 8px; }
`;
