import { enhanceIfAsked } from './enhance.js';
import { ShowTheDocs } from './show-the-docs.js';

declare global {
  interface HTMLElementTagNameMap {
    'show-the-docs': ShowTheDocs;
  }
}

// A server has no document, and a second copy of the bundle finds the name taken.
if (globalThis.document && globalThis.customElements) {
  if (!customElements.get('show-the-docs')) customElements.define('show-the-docs', ShowTheDocs);
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', enhanceIfAsked);
  else enhanceIfAsked();
}
