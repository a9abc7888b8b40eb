export { LimitError } from './sql/limits.js';
