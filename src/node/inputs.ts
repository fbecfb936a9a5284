/** The paths of the files that the running command has read. It never writes over one of them. */
export const inputs = new Set<string>();
