import { mutateBytes, replaceOne } from './bytes.js';

const OPCODES = [
  '(',
  ')',
  ']',
  '}',
  '0',
  '1',
  '2',
  'N',
  'Q',
  'R',
  'a',
  'b',
  'e',
  's',
  't',
  'u',
  '\x85',
  '\x86',
  '\x94',
];
const PHRASES = [
  'h\x01',
  'h\x05',
  'q\x01',
  '2\x86',
  '2a',
  'J\xff\xff\xff\x7f',
  'J\xff\xff\xff\xff',
  'L18446744073709551616L\n',
];
const NAMES = [
  'builtins\nbytes',
  'builtins\nset',
  'collections\nOrderedDict',
  'collections\ndefaultdict',
  'fastcore.foundation\nL',
  'numpy\ndtype',
  'numpy.core.multiarray\nscalar',
  'torch\nLongStorage',
  'torch\nHalfStorage',
  'torch\nSize',
  'torch\nuint64',
  'torch._tensor\n_rebuild_from_type_v2',
  'torch._utils\n_rebuild_parameter',
  'torch._utils\n_rebuild_tensor_v3',
].map((name) => `c${name}\n`);
const INTEGERS = [
  'K\0',
  'K\x01',
  'K\x02',
  'K\xff',
  'M\xff\xff',
  'J\0\0\0\x01',
  'J\xff\xff\xff\x7f',
  'J\xff\xff\xff\xff',
  'N',
];

/** Half of the time the pickle stays well formed, with another integer, name or remembered value in the place of one. */
export function mutatePickle(bytes, random, others) {
  if (random.oneIn(2)) return mutateBytes(bytes, random, { words: [...OPCODES, ...PHRASES, ...NAMES], others });
  for (let left = random.upTo(3); left > 0; left--) {
    bytes = replaceOne(bytes, random, /K.|h[^ -~]|c[a-z_][\w.]+\n\w+\n/gs, ([opcode]) =>
      opcode === 'h' ? `h${String.fromCharCode(random.below(20))}` : random.pick(opcode === 'K' ? INTEGERS : NAMES),
    );
  }
  return bytes;
}
