// A minifier cannot tell an internal member from a public one, so it leaves all of their names long. The type
// checker can. Shortening them takes about 2.5 kB, gzipped, off what every reader downloads.
import ts from 'typescript';

/** What a page loads before anything is highlighted. */
const SHORTENED = /\/src\/(sql|split|format|element)\//;
const LETTERS = 'etnisroahlcudfpgmwybkvxETNISROAHLCUDFPGMWYBKVX';

function walk(node, visit) {
  visit(node);
  node.forEachChild((child) => void walk(child, visit));
}

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const ownerOf = (member) => (ts.isParameter(member) ? member.parent.parent : member.parent);

/** The declarations that the entry points export, and those that their public members mention. */
function findPublic(checker, entries) {
  const found = new Set();
  const add = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) if (isOurs(declaration)) found.add(declaration);
  };
  const follow = (node) => {
    if (ts.isBlock(node) || isHidden(node)) return;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    if (name) add(checker.getSymbolAtLocation(name));
    node.forEachChild(follow);
  };
  for (const entry of entries) checker.getExportsOfModule(checker.getSymbolAtLocation(entry)).forEach(add);
  for (const declaration of found) follow(declaration);
  return found;
}

const isHidden = (node) =>
  (node.name && ts.isPrivateIdentifier(node.name)) ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** The declarations of the member that an identifier names, where it names one. */
function declarationsOf(checker, node) {
  const { parent } = node;
  const inType = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (part) => part?.getProperty(node.text)?.declarations ?? [],
    );
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent))
    return (parent.propertyName ?? parent.name) === node
      ? inType(checker.getTypeAtLocation(parent.parent))
      : [];
  if (parent.name !== node) return [];
  if (ts.isObjectLiteralExpression(parent.parent)) {
    const declared = inType(checker.getContextualType(parent.parent));
    return declared.length ? declared : [parent];
  }
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(node)?.declarations ?? [];
  return ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isParameterPropertyDeclaration(parent, parent.parent)
    ? [parent]
    : [];
}

/** The short name for each identifier that names an internal member. */
function planNames(program, entries) {
  const checker = program.getTypeChecker();
  const exposed = findPublic(checker, entries);
  const uses = [];
  for (const file of program.getSourceFiles().filter(isOurs))
    walk(file, (node) => {
      const declarations = ts.isIdentifier(node) ? declarationsOf(checker, node) : [];
      if (declarations.length) uses.push({ node, declarations });
    });

  const isInternal = (member) => {
    const owner = ownerOf(member);
    if (!isOurs(member) || !SHORTENED.test(member.getSourceFile().fileName)) return false;
    if (ts.isInterfaceDeclaration(owner)) return !exposed.has(owner);
    return ts.isClassDeclaration(owner) && !exposed.has(owner) && !implementsOther(owner);
  };
  const implementsOther = ({ heritageClauses = [] }) =>
    heritageClauses.some(
      ({ token, types }) =>
        token === ts.SyntaxKind.ImplementsKeyword ||
        !checker.getTypeAtLocation(types[0]).symbol.declarations.every(isOurs),
    );
  // Any object of the right shape can stand for an interface, so its members keep a name that any other type has.
  const shared = new Set(
    uses
      .filter(({ declarations }) => declarations.some((member) => isOurs(member) && !isInternal(member)))
      .map(({ node }) => node.text),
  );
  const isShortened = (member) =>
    isInternal(member) && (ts.isClassDeclaration(ownerOf(member)) || !shared.has(member.name.text));
  const renamed = uses.filter(({ node, declarations }) => {
    const count = declarations.filter(isShortened).length;
    if (count && count < declarations.length)
      throw new Error(
        `"${node.text}" in ${node.getSourceFile().fileName} is both an internal and a public member`,
      );
    return count;
  });

  const counts = new Map();
  for (const { node } of renamed) counts.set(node.text, (counts.get(node.text) ?? 0) + 1);
  const taken = new Set(uses.map(({ node }) => node.text));
  const free = ['', ...LETTERS]
    .flatMap((first) => [...LETTERS].map((last) => last + first))
    .filter((name) => !taken.has(name));
  const short = new Map([...counts].sort((a, b) => b[1] - a[1]).map(([name], index) => [name, free[index]]));
  return new Map(renamed.map(({ node }) => [node.getSourceFile().fileName + node.end, short.get(node.text)]));
}

/** A transformer for after TypeScript's own, when parameter properties have become assignments. */
export function shortenMembers(program, entryFiles) {
  const names = planNames(
    program,
    entryFiles.map((file) => program.getSourceFile(file)),
  );
  return (context) => (file) => {
    const { factory } = context;
    const shortFor = (node) => node && ts.isIdentifier(node) && names.get(file.fileName + node.end);
    const visit = (original) => {
      const node = ts.visitEachChild(original, visit, context);
      const short = shortFor(node.propertyName ?? node.name);
      if (!short || ts.isParameter(node)) return node;
      if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(short, node.name);
      if (ts.isBindingElement(node))
        return factory.createBindingElement(undefined, short, node.name, node.initializer);
      return ts.visitEachChild(
        node,
        (child) => (child === node.name ? factory.createIdentifier(short) : child),
        context,
      );
    };
    return visit(file);
  };
}
