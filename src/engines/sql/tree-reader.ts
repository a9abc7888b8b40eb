import type { Dialect } from '../../sql/dialect.js';
import { Kind } from '../../sql/kind.js';
import { WordFlag } from '../../sql/words.js';
import type { Mark, SyntaxNode } from '../language.js';
import { builtInKeys, functionKeys, keywordKeys, placeKeys, statementKeys, type Place } from './keys.js';
import type { Term } from './terms.js';
import { setOf } from './vocabulary.js';

/** Where the marks of all a snippet's statements go. */
export interface Findings {
  marks: Mark[];
  /** The keys of the functions that the snippet defines. */
  routines: Set<string>;
}

const QUERIES = setOf('select insert update delete merge');
const DEFINITIONS = setOf('definition alteration');
const COMMANDS = setOf('command grant set');
const OPTIONS = setOf('options definitions column_definition parameters action_clause option_clause');
const HAS_BODY = /^(do|execute|create (function|procedure|task))\b/;
const ROUTINE = /^(create|alter) (function|proc|trigger|event$|package|type body)|^(block|do|declare)$/;

/** Turns the tree of one masked statement into marks. */
export class TreeReader {
  /** Whether the statement is of a kind that takes code in a string. */
  hasBody = false;
  private readonly termAt = new Map<number, Term>();
  /** The nodes whose children are being read. A stack, so that no depth of tree can overflow the real one. */
  private readonly open: { children: readonly SyntaxNode[]; next: number; place: Place }[] = [];
  /** The place of the latest IF or other control statement, which THEN, ELSE and END belong to. */
  private control = 'block';

  constructor(
    terms: Term[],
    private readonly offset: number,
    private readonly findings: Findings,
    private readonly dialect: Dialect,
    /** The statement whose body this is, or that the following ones are part of. */
    public owner: string | undefined,
  ) {
    for (const term of terms) this.termAt.set(term.start - offset, term);
  }

  read(root: SyntaxNode): void {
    const { open } = this;
    this.descend(root, { statement: 'select', clause: '', within: 'expression' });
    for (let top; (top = open.at(-1));) {
      const node = top.children[top.next++];
      if (!node) open.pop();
      else if (node.children.length) this.enter(node, top.place);
      else if (node.named) this.markLeaf(node, top.place, top.children[top.next]);
    }
  }

  private term(node: SyntaxNode): Term {
    return this.termAt.get(node.start)!;
  }

  private descend({ children }: SyntaxNode, place: Place, next = 0): void {
    this.open.push({ children, next, place });
  }

  private mark({ start, end }: Term, role: string, keys?: string[]): void {
    this.findings.marks.push({ start, end, role, keys });
  }

  private enter(node: SyntaxNode, place: Place): void {
    const { type, children } = node;
    if (type.endsWith('clause')) this.enterClause(node, place);
    else if (QUERIES.has(type)) this.enterQuery(node, place);
    else if (DEFINITIONS.has(type)) this.enterDefinition(node);
    else if (COMMANDS.has(type) || type === 'control') this.enterCommand(node);
    else if (type === 'with') this.descend(node, this.placeOf('select', 'expression'));
    else if (type === 'expression' && this.owner) this.descend(node, this.placeOf('block', 'expression'));
    else if (type === 'call') {
      const keys = functionKeys(this.term(children[0]), place);
      this.mark(this.term(children[0]), 'function', keys);
      this.descend(node, { ...place, within: 'call', call: keys?.[0] }, 1);
    } else if (type === 'case' || type === 'window' || type === 'interval')
      this.descend(node, { ...place, within: type });
    else this.descend(node, { ...place, within: OPTIONS.has(type) ? 'options' : 'expression' });
  }

  private placeOf(statement: string, within: Place['within']): Place {
    const place = { statement, clause: '', within, owner: this.owner };
    this.hasBody ||= HAS_BODY.test(statement);
    if (ROUTINE.test(statement)) this.owner ??= statement;
    return place;
  }

  private enterQuery(node: SyntaxNode, outer: Place): void {
    const [verb] = this.term(node).text.split(' ');
    const isRowsOfInsert = verb === 'values' && node.parent!.type === 'insert';
    this.descend(
      node,
      isRowsOfInsert ? outer : this.placeOf(verb === 'upsert' ? 'insert' : verb, 'expression'),
    );
  }

  /** `CREATE OR REPLACE VIEW` is `create view`: its verb and its object, without the modifiers between. */
  private enterDefinition(node: SyntaxNode): void {
    const object = node.children.find(({ type }) => type === 'object');
    const kind = object ? ` ${this.term(object).text.replace(/^proc$/, 'procedure')}` : '';
    const place = this.placeOf(this.term(node).text + kind.replace('constraint ', ''), 'options');
    this.enterNamed(node, place, object === node.children[1] && object ? 2 : 1);
  }

  /** A command is named by its verb and the keywords straight after it; the docs drop those that name nothing. */
  private enterCommand(node: SyntaxNode): void {
    const { type, children } = node;
    let name = this.term(node).text;
    if (type === 'control')
      this.control = name = name.replace(/^else?if|^when/, (word) => (word === 'when' ? this.control : 'if'));
    else if (type !== 'grant')
      for (const child of children.slice(1, 4)) {
        const term = this.term(child);
        if (child.children.length || term.kind !== Kind.Word || term.spelling === 'x') break;
        name += ` ${term.text}`;
      }
    this.enterNamed(node, this.placeOf(name, type === 'control' ? 'expression' : 'options'), 1);
  }

  /** Enters a statement whose first `count` children name it, and are one term. */
  private enterNamed(node: SyntaxNode, place: Place, count: number): void {
    const { end } = this.term(node.children[count - 1]);
    this.mark({ ...this.term(node), end }, 'keyword', statementKeys(place));
    this.descend(node, place, count);
  }

  private enterClause(node: SyntaxNode, outer: Place): void {
    const head = this.term(node);
    const { type, parent } = node;
    const opensStatement =
      QUERIES.has(parent!.type) && parent!.children[0] === node && !head.text.indexOf(outer.statement);
    const isWindow = outer.within === 'window';
    const statement = isWindow ? 'window' : outer.statement;
    const within = isWindow || outer.within === 'call' ? outer.within : 'options';
    const keys = opensStatement ? statementKeys(outer) : keywordKeys(head.text, { ...outer, within });
    this.mark(head, 'keyword', keys);
    if (node.children.length > 1)
      this.findings.marks.push({
        start: head.start,
        end: this.endOf(node),
        role: 'clause',
        keys,
        decoration: 'block',
      });
    const inner = OPTIONS.has(type) ? 'options' : isWindow ? 'window' : 'expression';
    this.descend(node, { ...outer, statement, clause: head.text, within: inner }, 1);
  }

  /** Where the node's last term ends. Brackets that the mask added are no terms. */
  private endOf({ start, end }: SyntaxNode): number {
    while (end > start && !this.termAt.has(end - 1)) end--;
    return this.termAt.get(end - 1)!.end;
  }

  private markLeaf(node: SyntaxNode, place: Place, next: SyntaxNode | undefined): void {
    const term = this.term(node);
    const { type } = node;
    const { text } = term;
    if (type === 'keyword') this.markKeyword(term, place, next);
    else if (type === 'column' || type === 'table' || type === 'alias') this.markName(term, type, place);
    else if (type === 'type') this.mark(term, type, builtInKeys(type, term));
    else if (type === 'operator') this.mark(term, type, text === ':=' ? undefined : [`operator:${text}`]);
    else if (type === 'star') this.mark(term, 'column', ['keyword:*', ...placeKeys('column', place)]);
    else if (type === 'object') this.mark(term, 'keyword', statementKeys(place));
    else if (type === 'verb') this.markDivider(term);
    else if (type === 'setting') this.markSetting(term, place, next);
    else if (type === 'variable' && text.startsWith('@@')) this.markSetting(term, place);
    else if (type === 'routine') {
      this.mark(term, 'function');
      if (/^create/.test(place.statement)) this.findings.routines.add(`function:${text}`);
    }
  }

  private markKeyword(term: Term, place: Place, next?: SyntaxNode): void {
    const keys = keywordKeys(term.text, place);
    if (next?.type === '=' && term.spelling === 'x') keys.splice(1, 0, `setting:${term.text}`);
    this.mark(term, 'keyword', keys);
    if (place.within === 'options' && term.text.includes(' ')) place.clause = term.text;
  }

  private markName(term: Term, role: string, place: Place): void {
    if (term.spelling !== 'x' && term.flags & WordFlag.Reserved) return this.markKeyword(term, place);
    // Outside a query, procedural code has variables and no columns.
    const isVariable =
      place.owner &&
      (role === 'table'
        ? place.clause.endsWith('into') &&
          place.statement === 'select' &&
          this.dialect.syntax.blocks !== 'tsql'
        : place.within !== 'options' && !place.clause && !place.statement.startsWith('create'));
    if (isVariable) this.mark(term, 'variable');
    else this.mark(term, role, placeKeys(role, place));
  }

  private markSetting(term: Term, place: Place, next?: SyntaxNode): void {
    const name = term.text.replace(/^@@(\w+\.)?/, '');
    const isKeyword =
      term.spelling !== 'x' &&
      term.kind === Kind.Word &&
      next?.type !== '=' &&
      !/^pragma/.test(place.statement);
    const keys = term.kind === Kind.Variable ? [] : statementKeys(place);
    if (term.qualifier) keys.unshift(`setting:${term.qualifier}.${name}`);
    this.mark(term, isKeyword ? 'keyword' : 'setting', [`setting:${name}`, ...keys]);
  }

  /** BEGIN, END, THEN, LOOP and their like, which stand between statements. */
  private markDivider(term: Term): void {
    const [first, second] = term.text.split(' ');
    const standsAlone = !this.owner && this.termAt.size <= 2;
    let statement =
      first === 'begin' || first === 'end'
        ? standsAlone
          ? first
          : (first === 'end' && second) || 'block'
        : first;
    if (/^(then|else)/.test(first) || (first === 'do' && !second && this.control !== 'block'))
      statement = this.control;
    if (first === 'for' || term.text.startsWith('do '))
      return this.markKeyword(term, {
        statement: this.owner ?? 'create rule',
        clause: '',
        within: 'options',
      });
    this.mark(term, 'keyword', statementKeys(this.placeOf(statement, 'options')));
  }
}
