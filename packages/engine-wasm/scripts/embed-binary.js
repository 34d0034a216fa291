/** Writes `dist/binary.js`: the SIMD build of tfjs-backend-wasm as a module, which every bundler carries along. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const file = '@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm';
const base64 = readFileSync(createRequire(import.meta.url).resolve(file), 'base64');
writeFileSync(
  new URL('../dist/binary.js', import.meta.url),
  `/*! ${file}. Copyright Google LLC, Apache-2.0. */\nexport const base64 = '${base64}';\n`,
);
