import { Marked } from 'marked';
import type { Plugin } from 'vite';
import type { ApiItem } from '../../src/site/manual/content.ts';
import { apiSources, describeApi } from '../api/describe.ts';
import { noRawHtml } from './markdown.ts';

const REFERENCE = 'virtual:api-reference';
const markdown = new Marked(noRawHtml);

const rendered = <Item extends ApiItem>(item: Item): Item => ({
  ...item,
  doc: markdown.parse(item.doc, { async: false }),
});

/** Gives the API to the manual's reference, when first asked for. */
export function api(): Plugin {
  return {
    name: 'api',
    resolveId: (id) => (id === REFERENCE ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${REFERENCE}`) return undefined;
      for (const file of await apiSources()) this.addWatchFile(file);
      const { reference } = await describeApi();
      const value = reference.map((each) => ({ ...rendered(each), members: each.members.map(rendered) }));
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(value))});`;
    },
  };
}
