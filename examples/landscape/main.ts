import { createLandscape } from './landscape.ts';

export default createLandscape({ width: 1280, height: 720 }).game;
