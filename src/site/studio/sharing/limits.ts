// The limits of links and zips, which docs/limits.md states.

/** The characters of a link's data. */
export const MAX_LINK_LENGTH = 80_000;
/** The bytes of the files in a link, before they are compressed. */
export const MAX_LINKED_BYTES = 1_000_000;
/** Some chats and mail programs cut a link of more characters. */
export const SHORT_LINK_LENGTH = 2000;

// A zip may be far larger than its project, since it may hold node_modules.
export const MAX_ZIP_BYTES = 250_000_000;
export const MAX_ZIP_ENTRIES = 100_000;
