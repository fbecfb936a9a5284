// Importing this module teaches Node to load games. It also serves as `node --import`.
import { register } from 'node:module';

// Errors then point at the TypeScript line, not at the compiled one.
process.setSourceMapsEnabled(true);
register('./hooks.js', import.meta.url);
