import { astrayTool } from './astray-tool.ts';
import { ghostTool } from './ghost-tool.ts';
import type { RewindHost, RewindTool } from './host.ts';
import { PixelTool } from './pixel/tool.ts';

/** The bar's tools, in the order of their buttons. Their questions are in rewind/questions.ts. */
export const TOOLS: ((host: RewindHost) => RewindTool)[] = [(host) => new PixelTool(host), ghostTool, astrayTool];
