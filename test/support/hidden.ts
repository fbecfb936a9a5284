/** The pixel buffer of a surface from another copy of Calque, whose hidden keys are not this copy's. */
export function bufferOf(surface) {
  return Object.getOwnPropertySymbols(surface)
    .map((key) => surface[key])
    .find((member) => member.words);
}
