import { format } from '../format/format.js';
import './define.js';
import { provideFormat } from './formatting.js';

provideFormat(format);

export { enhance, type EnhanceOptions } from './enhance.js';
export type { DocsCloseDetail, DocsErrorDetail, DocsOpenDetail, DocsReadyDetail } from './events.js';
export { ShowTheDocs, type DocsMode, type Theme } from './show-the-docs.js';
