// Test files share their modules, so an `afterAll` in a helper would follow only the first file that imports it.
export const cleanUps = [];

/** Runs `cleanUp` at the end of this test file, and of each later one in the same process. */
export const afterEachFile = (cleanUp) => void cleanUps.push(cleanUp);
