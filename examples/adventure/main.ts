import { createGame } from './game.ts';

export default createGame().game;
