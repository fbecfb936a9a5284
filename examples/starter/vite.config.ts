import { calque } from 'calque/vite';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

export default defineConfig({
  // The first finds the files that a map or an atlas names. The second puts everything inside index.html.
  plugins: [calque(), viteSingleFile()],
});
