import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { MAX_NESTING } from './limits.ts';

/** The outer element of a document. An error gives the line. */
export function xmlRoot(text: string): XmlElement {
  // XML forbids blank lines before its declaration, but a paste leaves them. They still count in messages.
  const content = text.trimStart();
  try {
    return parseXml(content).root as XmlElement;
  } catch (error) {
    // The parser recurses, so only the stack bounds its depth.
    if (!(error instanceof XmlError)) throw nestedTooDeep();
    const line = error.line + text.slice(0, text.length - content.length).split('\n').length - 1;
    const cause = error.message.slice(0, 200).replace(/ \(line .*|\n.*/s, '');
    throw new Error(`its XML is damaged or cut off at line ${line}: ${cause[0].toLowerCase()}${cause.slice(1)}.`);
  }
}

export function nestedTooDeep(): Error {
  return new Error(`it is nested past the limit of ${MAX_NESTING} levels.`);
}

export function elementsOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
  );
}
