// For the development server only, which has the source maps.
import { ERROR_SHOWN, errorText, type ShownError } from './error-text.ts';

/** Gives each error in the page the lines of the source. `address` turns places in compiled code into those. */
export function showSourceLines(address: string): void {
  const placeInStack = new RegExp(`(?<=${location.origin.replace(/\W/g, '\\$&')})/\\S+:\\d+:\\d+`, 'g');
  addEventListener(ERROR_SHOWN, async (event) => {
    const { error, element } = (event as CustomEvent<ShownError>).detail;
    if (!(error instanceof Error) || !error.stack) return;
    const query = new URLSearchParams(
      error.stack
        .match(placeInStack)
        ?.slice(0, 20)
        .map((place) => ['at', place]),
    );
    // If the server has stopped, the compiled lines stay.
    const places: Record<string, string> = await fetch(`${address}?${query}`)
      .then((response) => response.json())
      .catch(() => ({}));
    const [compiled, source] = [error.stack, error.stack.replace(placeInStack, (place) => places[place] ?? place)];
    element.textContent = element.textContent.replace(errorText(error, compiled), () => errorText(error, source));
  });
}
