import { UsageError } from '../command.ts';
import { type FilmPlan, pictureCount } from './shoot.ts';

/** What `calque render` can write. */
export type RenderFormat = 'png' | 'ppm' | 'gif' | 'apng' | 'numbered' | 'json' | 'webm' | 'mp4';

/** `%d` or `%04d` in a file's own name. A name such as "50%done.png" holds no number. */
const NUMBER = /%(?:0(\d)d|d(?![a-z]))(?=[^/\\]*$)/;

export function renderFormat(output: string): RenderFormat {
  const ending = /\.(png|ppm|gif|apng|json|webm|mp4)$/i.exec(output)?.[1].toLowerCase() as RenderFormat | undefined;
  if (ending) return ending === 'png' && NUMBER.test(output) ? 'numbered' : ending;
  throw new UsageError(`the output's name must end in .png, .ppm, .gif, .apng, .json, .webm or .mp4, not '${output}'.`);
}

export function numberedName(pattern: string, index: number): string {
  return pattern.replace(NUMBER, (_, digits = '0') => String(index).padStart(Number(digits), '0'));
}

export const sheetPictureName = (output: string): string => output.replace(/json$/i, 'png');

/** Every file that a plan will write. */
export function outputsOf(format: RenderFormat, plan: FilmPlan): string[] {
  const { output } = plan;
  if (format === 'numbered') return Array.from({ length: pictureCount(plan) }, (_, at) => numberedName(output, at));
  return format === 'json' ? [output, sheetPictureName(output)] : [output];
}
