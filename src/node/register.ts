// Importing this module teaches Node to load games. It also serves as `node --import`.
import { register } from 'node:module';

// Once there are hooks, each import waits for their thread, and Calque has hundreds of modules.
await import(new URL('../index.js', import.meta.url).href);

// Errors then point at the TypeScript line, not at the compiled one.
process.setSourceMapsEnabled(true);
register('./hooks.js', import.meta.url);
