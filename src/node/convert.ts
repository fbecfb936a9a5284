import { blaming } from '../formats/file-error.ts';
import { encodeGif } from '../formats/gif/encode.ts';
import { decodeAnimation, decodePicture } from '../formats/picture.ts';
import type { Command } from './command.ts';
import { readBytes } from './files.ts';
import { encodeStill, outputFormat, PLAIN_OPTION } from './output.ts';
import { checkOutput, saveFile } from './save-file.ts';

export const convert: Command = {
  name: 'convert',
  summary: 'Convert a PNG, GIF, JPEG, BMP or Netpbm picture to PNG, GIF or PPM.',
  operands: ['IN', 'OUT'],
  options: { plain: PLAIN_OPTION },
  examples: ['calque convert drawing.ppm drawing.png', 'calque convert photo.jpg photo.ppm --plain'],

  async run([input, output], { plain }): Promise<void> {
    const format = outputFormat(output, plain !== undefined);
    const bytes = await readBytes(input);
    await checkOutput(output);
    const converted = await blaming({ name: input }, () =>
      format === 'gif' ? encodeGif(decodeAnimation(bytes)) : encodeStill(decodePicture(bytes), format),
    );
    await saveFile(output, converted);
  },
};
