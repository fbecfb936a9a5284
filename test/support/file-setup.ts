// Vitest runs this again before each test file.
import { afterAll } from 'vitest';
import { cleanUps } from './after-each-file.ts';
import './fast-equality.ts';

afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));
