// The limits of a project, which docs/limits.md states.

export const MAX_FILES = 500;
export const MAX_FILE_BYTES = 20_000_000;
export const MAX_PROJECT_BYTES = 50_000_000;
/** The characters of a file's path. */
export const MAX_PATH_LENGTH = 160;
/** The characters of a project's name. */
export const MAX_NAME_LENGTH = 60;
