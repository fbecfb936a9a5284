import type { LoadingBar } from '../../formats/host.ts';

/** There is no page to show anything in, and Node reports what nothing catches. */
export const loadingBar: LoadingBar = { follow: (work) => work, hideDuring() {}, showFailures() {} };
