import { recall, remember } from './storage.ts';

/** Whether the visitor wants y to grow upwards in pictures, as it does in a mathematics class. */
export const isYUp = (): boolean => recall('y-up') === 'true';

export function chooseYUp(choice: boolean): void {
  remember('y-up', String(choice));
}
