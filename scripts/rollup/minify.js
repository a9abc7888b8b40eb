import { minifySync } from 'oxc-minify';

/** Minifies each chunk, unless `MINIFY=no`. The licences of bundled code ship in a file of their own. */
export function minify() {
  return {
    name: 'minify',
    renderChunk(source, { fileName }) {
      if (process.env.MINIFY === 'no') return null;
      const { code, errors } = minifySync(fileName, source, { module: true, compress: { target: 'es2022' } });
      if (errors.length) this.error(errors[0].message);
      return { code, map: null };
    },
  };
}
