// For the development server and the script-tag build. A built game does not carry it.
import { announceError, errorText } from './error-text.ts';
import { isFrench, isPageBlank, showFailureNotice } from './failure-notice.ts';

function show(error: unknown): void {
  // A page that shows something is someone else's, or has a runner, which reports its own errors.
  if (!isPageBlank()) return;
  const [heading, seeConsole] = isFrench()
    ? ['Le jeu n’a pas pu démarrer.', 'La console du navigateur (F12) en donne la raison.']
    : ['The game could not start.', 'The browser’s console (F12) gives the reason.'];
  // A page opened from the disk is not told the errors of other files.
  const notice = showFailureNotice(heading, error ? errorText(error) : seeConsole);
  if (!notice) return;
  announceError(error, notice);
  removeOnStart(notice);
}

/** The error may not be the game's, as with a browser's extension, and must not then hide it. */
function removeOnStart(notice: HTMLElement): void {
  const observer = new MutationObserver(() => {
    if (isPageBlank()) return;
    notice.remove();
    observer.disconnect();
  });
  observer.observe(document, { childList: true, subtree: true });
}

/** Shows an error thrown before `run`, which would otherwise leave a white page. */
export function showStartErrors(): void {
  // Later, so that a loader's own notice comes first.
  addEventListener('error', ({ error }) => setTimeout(show, 0, error));
  addEventListener('unhandledrejection', ({ reason }) => setTimeout(show, 0, reason));
}
