// Only this file needs a page, so the game itself also runs in a test.
import { run } from 'calque/browser';
import game from './game.ts';

run(game, document.body);
