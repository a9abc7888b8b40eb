// Tree shaking for a WebAssembly module. Functions keep their indexes, so only the code section changes.

const SECTION = { export: 7, start: 8, element: 9, code: 10 };

/** A body with no locals that traps. */
const TRAP = Buffer.of(3, 0, 0x00, 0x0b);

class Reader {
  at = 0;

  constructor(bytes) {
    this.bytes = bytes;
  }

  get done() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes[this.at++];
  }

  /** An unsigned LEB128 number. Also passes over a signed one. */
  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** Bytes that have their length before them. */
  block() {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  list(readItem) {
    return Array.from({ length: this.number() }, () => readItem(this));
  }
}

function encodeNumber(value) {
  const bytes = [];
  for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
  return Buffer.of(...bytes, value);
}

const withLength = (bytes) => Buffer.concat([encodeNumber(bytes.length), bytes]);

/** How many numbers follow an opcode. https://webassembly.github.io/spec/core/binary/instructions.html */
function operandCount(opcode, reader) {
  const within = (first, last) => opcode >= first && opcode <= last;
  if (opcode === 0x0e) return reader.number() + 1;
  if (opcode === 0xfc) return [0, 0, 0, 0, 0, 0, 0, 0, 2, 1, 2, 1][reader.number()];
  if (opcode === 0x11 || within(0x28, 0x3e)) return 2;
  if (within(0x02, 0x04) || within(0x0c, 0x0d) || within(0x20, 0x26) || within(0x3f, 0x42)) return 1;
  return opcode <= 0x01 || [0x05, 0x0b, 0x0f, 0x1a, 0x1b].includes(opcode) || within(0x45, 0xc4)
    ? 0
    : undefined;
}

/** The indexes of the functions that a body calls or takes a reference to. */
function* callees(body) {
  const reader = new Reader(body);
  reader.list(() => [reader.number(), reader.byte()]);
  while (!reader.done) {
    const opcode = reader.byte();
    if (opcode === 0x10 || opcode === 0xd2) yield reader.number();
    else if (opcode === 0x43 || opcode === 0x44) reader.at += opcode === 0x43 ? 4 : 8;
    else {
      let count = operandCount(opcode, reader);
      if (count === undefined) throw new Error(`Unknown WebAssembly opcode 0x${opcode.toString(16)}`);
      while (count--) reader.number();
    }
  }
}

/** The functions that an element segment puts in the table, where any indirect call may reach them. */
function readElement(reader) {
  if (reader.number() !== 0) throw new Error('Unknown kind of WebAssembly element segment');
  // Its offset: one instruction, and the end.
  reader.byte();
  reader.number();
  reader.byte();
  return reader.list(() => reader.number());
}

/** The module, with a trap in place of every function that only unwanted exports can reach. */
export function shakeWasm(bytes, isWanted) {
  const sections = [];
  for (const reader = new Reader(bytes.subarray(8)); !reader.done;)
    sections.push([reader.byte(), reader.block()]);
  const open = (id) => new Reader(sections.find((section) => section[0] === id)?.[1] ?? Buffer.of(0));

  const imports = WebAssembly.Module.imports(new WebAssembly.Module(bytes));
  const firstOwn = imports.filter(({ kind }) => kind === 'function').length;
  const bodies = open(SECTION.code).list((reader) => reader.block());
  const exported = open(SECTION.export)
    .list((reader) => ({ name: String(reader.block()), kind: reader.byte(), index: reader.number() }))
    .filter(({ name, kind }) => kind === 0 && isWanted(name));
  const reached = new Set([
    ...exported.map(({ index }) => index),
    ...open(SECTION.element).list(readElement).flat(),
    ...(sections.some(([id]) => id === SECTION.start) ? [open(SECTION.start).number()] : []),
  ]);
  for (const index of reached)
    if (index >= firstOwn) for (const callee of callees(bodies[index - firstOwn])) reached.add(callee);

  const kept = bodies.map((body, at) => (reached.has(firstOwn + at) ? withLength(body) : TRAP));
  const code = Buffer.concat([encodeNumber(kept.length), ...kept]);
  const written = sections.flatMap(([id, body]) => [
    Buffer.of(id),
    withLength(id === SECTION.code ? code : body),
  ]);
  return Buffer.concat([bytes.subarray(0, 8), ...written]);
}
