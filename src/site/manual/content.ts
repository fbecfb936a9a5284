// What the build makes for the manual, in .config/site.

/** A heading and what follows it. The HTML comes from the project's own Markdown, whose raw HTML is escaped. */
export interface Section {
  anchor: string;
  title: string;
  html: string;
}

/** One file of docs. */
export interface Topic {
  name: string;
  language: 'en' | 'fr';
  title: string;
  /** The line about it in the README, as HTML. */
  summary: string;
  sections: Section[];
  /** The file of the same name in docs/fr. Its sections have the English anchors, so one address serves both. */
  french?: Topic;
}

/** Topics that the README lists together. */
export interface Group {
  title: string;
  topics: Topic[];
}

/** A declaration, with a line for each overload. `doc` is Markdown as extracted, and HTML once on the site. */
export interface ApiItem {
  name: string;
  signatures: string[];
  doc: string;
}

export interface ApiExport extends ApiItem {
  /** The name to import it from. */
  from: string;
  kind: 'class' | 'function' | 'constant' | 'type';
  members: ApiItem[];
  /** Types that it names and users cannot import. A test keeps this empty. */
  unexported: string[];
}

/** The script-tag build, beside the site's page. */
export const SCRIPT_ZIP = 'calque-script.zip';
