import { aString, check } from '../sql/arguments.js';
import { findLanguage } from './registry.js';

/** Tried on the path in lower case with forward slashes, in this order. */
const PATHS: [RegExp, string][] = [
  [/\.(sql|ddl|dml)$/, 'sql'],
  [/\.(psql|pgsql|plpgsql)$/, 'postgresql'],
  [/\.(pls|plb|pks|pkb|pck)$/, 'plsql'],
  [/\.hql$/, 'hive'],
  [/(^|[/._-])git(config|modules)([._-][\w-]+)?$|(^|[/.])git\/config(\.\w+)?$/, 'gitconfig'],
  [/(^|[/._-])nginx([._-][\w-]+)?\.conf(\.\w+)?$/, 'nginx'],
];

/** Folders that mostly hold nginx's files, but also other programs'. */
const NGINX_FOLDER = /(^|\/)(nginx|sites-(available|enabled))\/|\.conf$/;

/** Signs of each language in a line without its indentation. */
const SIGNS = {
  sql: /^(--|\/\*|(select|insert|update|delete|create|alter|drop|grant|revoke|with|from|where|begin|commit|declare|merge|truncate|explain|pragma|values|order by|group by|call|exec|execute|show|describe|vacuum|analyze)(?![\w-])(?!\s*=)|set\s+[\w@.]+\s*(=|to\b))/i,
  gitconfig: /^\[[\w.-]+(\s+"[^\n]*")?\]\s*($|[#;]|[\w-]+\s*=)/,
  nginx:
    /^((http|events|stream|mail|server|types|location|upstream|map|geo|limit_except)\b[^{};]*\{|if\s*\(\s*(\$|!?-\w )|([a-z][a-z\d]*_\w+|listen|server|root|alias|index|include|rewrite|expires|gzip|allow|deny|user|pid|resolver|charset|sendfile|autoindex|etag|http2)\s+[^\s=][^;]*;|return\s+\d{3}\b|set\s+\$\w+\s+[^\s=])/,
};

const LINES_READ = 400;
const LINE_LENGTH = 500;

function detectByName(path: string): string | undefined {
  const extension = /\.([^./]+)$/.exec(path)?.[1];
  const known = PATHS.find(([pattern]) => pattern.test(path))?.[1];
  return known ?? (extension && findLanguage(extension) ? extension : undefined);
}

function detectByContent(code: string, fallback: keyof typeof SIGNS): string {
  const lines = code.split('\n', LINES_READ).map((line) => line.trim().slice(0, LINE_LENGTH));
  const statements = lines.filter((line) => line && !/^[#;]/.test(line));
  // Git refuses a file that starts with anything else, and no SQL starts so.
  if (SIGNS.gitconfig.test(statements[0] ?? '')) return 'gitconfig';
  const count = (name: keyof typeof SIGNS) => statements.filter((line) => SIGNS[name].test(line)).length;
  return (['sql', 'nginx', 'gitconfig'] as const).reduce(
    (best, name) => (count(name) > count(best) ? name : best),
    fallback,
  );
}

export function detectLanguage(code: string, fileName = ''): string {
  check('code', code, aString);
  check('fileName', fileName, aString);
  const path = fileName.slice(-LINE_LENGTH).toLowerCase().replaceAll('\\', '/');
  return detectByName(path) ?? detectByContent(code, NGINX_FOLDER.test(path) ? 'nginx' : 'sql');
}
