// Prints the public API as JSON. Run it from the root of the checkout.
import { completion } from './completion.mjs';
import { reference } from './reference.mjs';

process.stdout.write(JSON.stringify({ completion, reference }));
