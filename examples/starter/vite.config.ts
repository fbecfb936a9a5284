import { calque } from 'calque/vite';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

export default defineConfig({
  plugins: [
    // Finds the files that a map or an atlas names. With `rewind`, npm start keeps your place after an edit.
    calque({ rewind: true }),
    // Puts everything inside index.html.
    viteSingleFile(),
  ],
});
