/** The commands that turn an empty folder into an installation. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { bindingIn, type Device, TENSORFLOW_VERSION, TFJS_NODE } from '../installations.js';
import type { Step, Tools } from './tools.js';

const WHEELS = 'wheels';
const TENSORFLOW = `${WHEELS}/tensorflow`;
const QUIET_SOURCE = fileURLToPath(new URL('../../native/quiet.cc', import.meta.url));
const ARCHIVE = `tensorflow-tfjs-node-gpu-${TFJS_NODE.version}.tgz`;

export function setupSteps(device: Device, { python, compiler }: Tools): Step[] {
  const { include_dir: nodeHeaders } = createRequire(import.meta.url)('node-api-headers') as { include_dir: string };
  const tfjsNode = `${TFJS_NODE.name}@${TFJS_NODE.version}`;
  const compile = [compiler, '-std=c++17', '-O2', '-w', '-shared', '-fPIC', `-I${TENSORFLOW}/include`] as const;
  const compilerFix = 'Set CXX to a compiler that knows C++17.';
  // prettier-ignore
  return [
    {
      doing: `Fetching ${tfjsNode}`,
      command: ['npm', 'pack', tfjsNode, '--ignore-scripts', '--pack-destination=.', '--loglevel=error'],
      fix: "Check the network and npm's registry setting.",
    },
    {
      doing: 'Unpacking it',
      command: ['tar', '-xzf', ARCHIVE, '--strip-components=1', '--no-same-owner'],
      fix: 'Check that the disk has room.',
    },
    {
      doing: `Fetching TensorFlow ${TENSORFLOW_VERSION}`,
      command: [
        python, '-m', 'pip', 'install', '--target', WHEELS, '--only-binary=:all:', '--no-compile',
        '--disable-pip-version-check', ...requirement(device),
      ],
      fix: "Check the network, pip's index setting and the room on the disk. Its wheels are for Python 3.10 to 3.13: set PYTHON to one.",
    },
    {
      doing: 'Compiling the log filter',
      command: [...compile, QUIET_SOURCE, '-o', `${TENSORFLOW}/libquiet.so`],
      fix: compilerFix,
    },
    {
      doing: 'Compiling the binding',
      command: [
        ...compile, '-DNAPI_VERSION=8', '-DNODE_GYP_MODULE_NAME=tfjs_binding',
        `-I${nodeHeaders}`, 'binding/tfjs_backend.cc', 'binding/tfjs_binding.cc',
        `-L${TENSORFLOW}`, '-l:libtensorflow_cc.so.2', '-l:libtensorflow_framework.so.2',
        // Last, since libraries start in reverse order.
        '-Wl,--no-as-needed', '-lquiet',
        // Relative to the binding, so that the folder can be moved into place.
        `-Wl,-rpath,$ORIGIN/../../${TENSORFLOW}`, '-o', bindingIn('.'),
      ],
      fix: compilerFix,
    },
    {
      doing: 'Loading the binding',
      command: [process.execPath, '-e', "process.env.TF_CPP_MIN_LOG_LEVEL ??= '3'; require(`./${process.argv[1]}`)", bindingIn('.')],
      fix: "TensorFlow's wheels need glibc 2.27 or later, and AVX on x86-64.",
    },
  ];
}

/** Only CUDA's libraries are wanted of the dependencies. On ARM, the plain wheel is the one without CUDA. */
function requirement(device: Device): string[] {
  const version = `==${TENSORFLOW_VERSION}.*`;
  if (device === 'gpu') return [`tensorflow[and-cuda]${version}`];
  return ['--no-deps', `${process.arch === 'x64' ? 'tensorflow-cpu' : 'tensorflow'}${version}`];
}
