// Prints the public API as JSON. Run it from the root of the checkout.
import { reference } from './reference.mjs';
import { typings } from './typings.mjs';

process.stdout.write(JSON.stringify({ reference, typings }));
