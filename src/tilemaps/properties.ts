/**
 * A custom property, with its type. A colour is a colour number, a file is its path, a reference to an object is that
 * object's `id`, and a class is more properties.
 */
export type PropertyValue = string | number | boolean | Properties | readonly PropertyValue[];

/** Custom properties, by name. */
export interface Properties {
  [name: string]: PropertyValue | undefined;
}
