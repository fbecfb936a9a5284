// Vitest runs this again before each test file.
import { readFileSync } from 'node:fs';
import { afterAll, expect } from 'vitest';
import { cleanUps } from './after-each-file.ts';
import { commandPath } from './command.ts';
import './fast-equality.ts';

const USES_COMMAND = /import \{[^}]*\b(calque|commandPath)\b[^}]*\} from '[./]*support\/command\.ts'/;

// The package is built here, so that its time does not count against the limit of a test.
if (USES_COMMAND.test(readFileSync(expect.getState().testPath, 'utf8'))) commandPath();

afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));
