/** A hidden member by its name, for an object of another copy of Calque, whose keys are not this copy's. */
export function hiddenIn(object, name) {
  return object[Object.getOwnPropertySymbols(object).find((key) => key.description === name)];
}
