import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { BUILD, inPackages } from './paths.js';

const FLAGS = '-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all';

/** Compiles the addon with GCC's sanitizers, unless that is done, and gives the environment in which Node loads it. */
export function buildSanitizedAddon() {
  if (process.platform !== 'linux') throw new Error('The target addon needs Linux and GCC.');
  const addon = join(BUILD, 'sanitized.node');
  const { CXX = 'c++', CXXFLAGS = '' } = process.env;
  execFileSync(process.execPath, [inPackages('engine-cpu/scripts/build-addon.js'), '--out', addon], {
    env: { ...process.env, CXXFLAGS: `${FLAGS} ${CXXFLAGS}` },
    stdio: 'inherit',
  });
  const [compiler, ...words] = CXX.trim().split(/\s+/);
  return {
    FUZZ_ADDON: addon,
    // Node itself is not sanitized. With this, its array buffers come from the sanitizer's allocator all the same.
    LD_PRELOAD: execFileSync(compiler, [...words, '-print-file-name=libasan.so'], { encoding: 'utf8' }).trim(),
    ASAN_OPTIONS: 'detect_leaks=0:quarantine_size_mb=32:malloc_context_size=0:redzone=128',
  };
}
