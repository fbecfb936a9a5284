/**
 * The value of a custom property. A colour is a colour number, and a file is its path. A reference to an object is that
 * object's `id`. A class is another set of properties.
 */
export type PropertyValue = string | number | boolean | Properties | readonly PropertyValue[];

/** Custom properties, by name. */
export interface Properties {
  [name: string]: PropertyValue | undefined;
}
