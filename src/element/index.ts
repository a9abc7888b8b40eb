import './define.js';

export { enhance, type EnhanceOptions } from './enhance.js';
export type { DocsCloseDetail, DocsErrorDetail, DocsOpenDetail, DocsReadyDetail } from './events.js';
export { ShowTheDocs, type DocsMode, type Theme } from './show-the-docs.js';
