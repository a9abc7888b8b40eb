import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { icon } from './icons.js';

type Outcome = '' | 'Copied' | 'Could not copy';

const sheets =
  'M7 5.5h5.5q1.5 0 1.5 1.5v5.5q0 1.5-1.5 1.5H7q-1.5 0-1.5-1.5V7q0-1.5 1.5-1.5M3 10.5q-1-.3-1-1.5V3.5Q2 2 3.5 2H9q1.2 0 1.5 1';
const tick = 'm3 8.5 3.5 3.5L13 4.5';

/** Copies a snippet, and says for a moment how that went. */
export class CopyButton {
  #outcome: Outcome = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly host: ReactiveElement) {}

  render(text: string): TemplateResult {
    return html`<span role="status">${this.#outcome}</span
      ><button part="copy" aria-label="Copy code" title="Copy code" @click=${() => this.#copy(text)}>
        ${icon(this.#outcome === 'Copied' ? tick : sheets)}
      </button>`;
  }

  async #copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.#say('Copied');
    } catch {
      this.#say(copyByCommand(text) ? 'Copied' : 'Could not copy');
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#say(''), 2000);
  }

  #say(outcome: Outcome): void {
    this.#outcome = outcome;
    this.host.requestUpdate();
  }
}

/** For pages that are not served over HTTPS, which have no clipboard API. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
