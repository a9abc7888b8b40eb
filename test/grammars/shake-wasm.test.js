import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shakeWasm } from '../../scripts/rollup/shake-wasm.js';

const section = (id, ...bytes) => [id, bytes.length, ...bytes];
const body = (...code) => [code.length + 2, 0, ...code, 0x0b];
const exported = (name, index) => [1, name.charCodeAt(0), 0, index];

// Four functions that return a number. `a` calls the second, `b` is the third, and `c` is only in the table.
const module = Buffer.from([
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...section(1, 1, 0x60, 0, 1, 0x7f),
  ...section(3, 4, 0, 0, 0, 0),
  ...section(4, 1, 0x70, 0, 1),
  ...section(7, 3, ...exported('a', 0), ...exported('b', 2), ...exported('c', 3)),
  ...section(9, 1, 0, 0x41, 0, 0x0b, 1, 3),
  ...section(10, 4, ...body(0x10, 1), ...body(0x41, 7), ...body(0x41, 8), ...body(0x41, 9)),
]);

test('keeps what a wanted export or the table reaches, and no more', () => {
  const shaken = shakeWasm(module, (name) => name === 'a');
  const { a, b, c } = new WebAssembly.Instance(new WebAssembly.Module(shaken)).exports;
  assert.deepEqual([a(), c()], [7, 9]);
  assert.throws(b, WebAssembly.RuntimeError);
});

test('changes nothing when every export is wanted', () => {
  assert.deepEqual(
    shakeWasm(module, () => true),
    module,
  );
});
