import { createFilm } from './film.ts';

export default createFilm().game;
