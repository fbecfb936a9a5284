/** The bytes of the pictures that are kept for scrubbing. */
export const MAX_PICTURE_BYTES = 48 * 1024 * 1024;
/** The input events of a run: half an hour of a mouse that never rests, or hours of keys. They take about 10 MB. */
export const MAX_RUN_EVENTS = 100_000;
/** As many as a replay's file may have. */
export const MAX_RUN_STEPS = 10_000_000;
