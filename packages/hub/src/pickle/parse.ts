// A pickle is a program for a stack machine. This machine calls nothing: it notes each call as a Recipe.
import type { Cursor } from './cursor.js';
import { MAX_VALUES } from './limits.js';
import { decimalInteger, literals, type Literal } from './literals.js';
import { allowedName, DICT, STORAGE_ID } from './names.js';
import { damaged, pastLimit } from './problems.js';
import { Name } from './tokens.js';

export type Parsed = Literal | Name | Recipe | Parsed[];

/** An object as the pickle describes it: a call, then the items and the state that it is given. */
export class Recipe {
  readonly keysAndValues: Parsed[] = [];
  state: Parsed = null;

  constructor(
    readonly name: Name,
    readonly args: Parsed[],
  ) {}
}

class Machine {
  stack: Parsed[] = [];
  /** The stacks that a MARK has set aside. */
  private readonly outer: Parsed[][] = [];
  private readonly memo = new Map<number | bigint, Parsed>();
  private values = 0;

  push(value: Parsed): void {
    this.count();
    this.stack.push(value);
  }

  pop(count: number): Parsed[] {
    if (this.stack.length < count) throw damaged('a value is missing');
    return this.stack.splice(-count);
  }

  top(): Parsed {
    if (this.stack.length === 0) throw damaged('a value is missing');
    return this.stack[this.stack.length - 1];
  }

  mark(): void {
    this.count();
    this.outer.push(this.stack);
    this.stack = [];
  }

  popMarked(): Parsed[] {
    const [marked, outer] = [this.stack, this.outer.pop()];
    if (!outer) throw damaged('a mark is missing');
    this.stack = outer;
    return marked;
  }

  remember(index: number | bigint = this.memo.size): void {
    if (index < 0 || index > MAX_VALUES) throw damaged(`it numbers a value ${index}`);
    this.memo.set(index, this.top());
  }

  recall(index: number | bigint): void {
    const value = this.memo.get(index);
    if (value === undefined) throw damaged('it refers to a value that it lacks');
    this.push(value);
  }

  call([name, args]: Parsed[]): void {
    if (!(name instanceof Name && Array.isArray(args))) throw damaged('it calls what is not a class');
    this.push(new Recipe(name, args));
  }

  append(items: Parsed[], list = this.top()): void {
    if (!Array.isArray(list)) throw damaged('it appends to what is not a list');
    for (const item of items) list.push(item);
  }

  setItems(keysAndValues: Parsed[]): void {
    if (keysAndValues.length % 2) throw damaged('a key has no value');
    this.append(keysAndValues, this.recipe().keysAndValues);
  }

  setState([state]: Parsed[]): void {
    this.recipe().state = state;
  }

  private recipe(): Recipe {
    const top = this.top();
    if (!(top instanceof Recipe)) throw damaged('it fills what is not an object');
    return top;
  }

  private count(): void {
    if (++this.values > MAX_VALUES) throw pastLimit(`it has more than ${MAX_VALUES} values`);
  }
}

const operations: Partial<Record<string, (machine: Machine, input: Cursor) => unknown>> = {
  '\x80': (_, input) => checkProtocol(input.unsigned(1)), // PROTO
  '\x95': (_, input) => input.take(8), // FRAME
  '(': (m) => m.mark(), // MARK
  '0': (m) => (m.stack.length > 0 ? m.pop(1) : m.popMarked()), // POP
  '1': (m) => m.popMarked(), // POP_MARK
  '2': (m) => m.push(m.top()), // DUP
  p: (m, input) => m.remember(decimalInteger(input.line())), // PUT
  q: (m, input) => m.remember(input.unsigned(1)), // BINPUT
  r: (m, input) => m.remember(input.unsigned(4)), // LONG_BINPUT
  '\x94': (m) => m.remember(), // MEMOIZE
  g: (m, input) => m.recall(decimalInteger(input.line())), // GET
  h: (m, input) => m.recall(input.unsigned(1)), // BINGET
  j: (m, input) => m.recall(input.unsigned(4)), // LONG_BINGET
  ']': (m) => m.push([]), // EMPTY_LIST
  ')': (m) => m.push([]), // EMPTY_TUPLE
  '\x8f': (m) => m.push([]), // EMPTY_SET
  l: (m) => m.push(m.popMarked()), // LIST
  t: (m) => m.push(m.popMarked()), // TUPLE
  '\x91': (m) => m.push(m.popMarked()), // FROZENSET
  '\x85': (m) => m.push(m.pop(1)), // TUPLE1
  '\x86': (m) => m.push(m.pop(2)), // TUPLE2
  '\x87': (m) => m.push(m.pop(3)), // TUPLE3
  a: (m) => m.append(m.pop(1)), // APPEND
  e: (m) => m.append(m.popMarked()), // APPENDS
  '\x90': (m) => m.append(m.popMarked()), // ADDITEMS
  '}': (m) => m.call([DICT, []]), // EMPTY_DICT
  d: (m) => dictOf(m, m.popMarked()), // DICT
  s: (m) => m.setItems(m.pop(2)), // SETITEM
  u: (m) => m.setItems(m.popMarked()), // SETITEMS
  c: (m, input) => m.push(allowedName([input.line(), input.line()])), // GLOBAL
  '\x93': (m) => m.push(allowedName(m.pop(2))), // STACK_GLOBAL
  i: (m, input) => m.call([allowedName([input.line(), input.line()]), m.popMarked()]), // INST
  R: (m) => m.call(m.pop(2)), // REDUCE
  '\x81': (m) => m.call(m.pop(2)), // NEWOBJ
  b: (m) => m.setState(m.pop(1)), // BUILD
  Q: (m) => m.call([STORAGE_ID, ...m.pop(1)]), // BINPERSID
};

function checkProtocol(protocol: number): void {
  if (protocol > 5) throw damaged(`it has protocol ${protocol}, and the last that is known is 5`);
}

function dictOf(machine: Machine, keysAndValues: Parsed[]): void {
  machine.call([DICT, []]);
  machine.setItems(keysAndValues);
}

/** Reads one pickle, and leaves `input` just after it. */
export function parse(input: Cursor): Parsed {
  const machine = new Machine();
  for (;;) {
    const byte = input.unsigned(1);
    const opcode = String.fromCharCode(byte);
    if (opcode === '.') return machine.top();
    const literal = literals[opcode];
    const operation = operations[opcode];
    if (literal) machine.push(literal(input));
    else if (operation) operation(machine, input);
    else throw damaged(`plain data has no opcode 0x${byte.toString(16)}`);
  }
}
