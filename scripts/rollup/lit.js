import { transform } from 'esbuild';

/** The two places where Lit's browser build needs a DOM just to be imported, and what stands in without one. */
const guards = [
  [/reactive-element\.js$/, 'extends HTMLElement', 'extends (globalThis.HTMLElement ?? Object)'],
  [/lit-html\.js$/, '=document,', '=globalThis.document ?? { createTreeWalker() {} },'],
];

/**
 * Lets one bundle import in browsers and in Node, without the DOM shim and the globals of Lit's Node build.
 * Also minifies our `css` and `html` templates, which the minifier leaves alone.
 */
export function lit() {
  return {
    name: 'lit',
    async transform(code, id) {
      const guard = id.includes('node_modules') && guards.find(([file]) => file.test(id));
      if (guard) {
        const [, needsDom, guarded] = guard;
        if (!code.includes(needsDom)) this.error(`Lit has changed: "${needsDom}" is no longer in ${id}`);
        return code.replace(needsDom, guarded);
      }
      if (!/\.build[\\/]element[\\/]/.test(id)) return null;
      // The package's `sideEffects` names only files of dist/, which would drop the element's registration.
      const moduleSideEffects = /(index|define)\.js$/.test(id);
      return { code: await minifyCss(minifyHtml(code)), moduleSideEffects };
    },
  };
}

async function minifyCss(code) {
  for (const [template, css] of code.matchAll(/\bcss ?`([^`]*)`/g)) {
    const minified = await transform(css, { loader: 'css', minify: true });
    code = code.replace(template, () => `css\`${minified.code.trim()}\``);
  }
  return code;
}

/** Takes out the indentation before tags and attributes. No template of ours is sensitive to it. */
function minifyHtml(code) {
  return code.replace(/\n +(?=<\/?[a-z]|>|\$\{|[?@]?[a-z-]+=["$])/g, ' ');
}
