// The compiler never removes the output of a deleted module, which would then be packed.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
