import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

const onDisk = (path: string): string => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');

/** The folder of Calque's own code: `src` in a checkout, and `dist` in the package. */
export const CALQUE_FOLDER = onDisk('../../');

/** A file of the folder `browser`. It is TypeScript in a checkout, and JavaScript in the package. */
export const browserFile = (name: string): string => onDisk(`../../browser/${name}${extname(import.meta.url)}`);

/** Whether a module is a file of the user's, rather than a library's or one that a plug-in makes up. */
export const isUsersFile = (id: string): boolean =>
  !id.startsWith('\0') && !id.includes('/node_modules/') && !id.startsWith(CALQUE_FOLDER);
