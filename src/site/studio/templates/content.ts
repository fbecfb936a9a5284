import projects from 'virtual:studio-projects';
import { fromBase64 } from '../../shell/base64.ts';
import { language } from '../../shell/language.ts';
import { type Bytes, ENTRY, type Files, type ProjectContent, toBytes } from '../project/project.ts';
import { inFrench } from './french.ts';
import { templates } from './text.ts';

async function filesOf(name: string, adapt = (code: string): string => code): Promise<Files | undefined> {
  const module = await projects[name]?.();
  const decode = (path: string, content: string): Bytes =>
    path.endsWith('.ts') ? toBytes(adapt(content)) : fromBase64(content);
  return module && new Map(Object.entries(module.default).map(([path, content]) => [path, decode(path, content)]));
}

/** A new project, in the reader's language. Undefined if there is no such template. */
export async function templateContent(name = 'blank'): Promise<ProjectContent | undefined> {
  const files = await filesOf(`template/${name}`, language() === 'fr' ? inFrench : undefined);
  return files && { name: templates()[name][2], files };
}

/** A program of the gallery, or a folder of `examples`. Undefined if there is no such example. */
export async function exampleContent(name: string): Promise<ProjectContent | undefined> {
  const example = (await import('./examples.ts')).listExamples().find((candidate) => candidate.name === name);
  if (!example) return undefined;
  const files = example.source ? new Map([[ENTRY, toBytes(example.source)]]) : await filesOf(`example/${name}`);
  return files && { name: example.title, files };
}
