import { storageFromId, tensorFromArgs, tensorFromWrapper, unwrapTensor } from '../torch/records.js';
import { bytesFrom, dictFrom, itemsOf, listFrom } from './containers.js';
import { numpyDtype, numpyScalar } from './numpy.js';
import { damaged, refusedName } from './problems.js';
import { ElementType, Name, type Builder } from './tokens.js';

/**
 * Every name that a file may use, with what stands in for it: a builder of ours, the type of a tensor's elements, or
 * null for a name that is only mentioned, such as the factory of a defaultdict.
 */
const allowed: Record<string, Builder | string | null> = {
  'builtins.dict': dictFrom,
  'collections.OrderedDict': dictFrom,
  'collections.defaultdict': () => new Map(),
  'builtins.list': listFrom,
  'builtins.set': listFrom,
  'builtins.frozenset': listFrom,
  'builtins.int': null,
  'builtins.float': null,
  // How protocols 0 to 2 spell bytes, and so the value of a NumPy scalar.
  'builtins.bytes': bytesFrom,
  '_codecs.encode': bytesFrom,

  'fastcore.foundation.L': itemsOf,
  'fastai.data.transforms.CategoryMap': itemsOf,
  'numpy.dtype': numpyDtype,
  'numpy.core.multiarray.scalar': numpyScalar,
  'numpy._core.multiarray.scalar': numpyScalar,

  'torch.Size': listFrom,
  'torch._utils._rebuild_tensor': tensorFromArgs,
  'torch._utils._rebuild_tensor_v2': tensorFromArgs,
  'torch._utils._rebuild_tensor_v3': tensorFromArgs,
  'torch._utils._rebuild_parameter': unwrapTensor,
  'torch._utils._rebuild_parameter_with_state': unwrapTensor,
  'torch._tensor._rebuild_from_type_v2': tensorFromWrapper,
  'torch.Tensor': null,
  'fastai.torch_core.TensorBase': null,

  'torch.DoubleStorage': 'F64',
  'torch.FloatStorage': 'F32',
  'torch.HalfStorage': 'F16',
  'torch.BFloat16Storage': 'BF16',
  'torch.LongStorage': 'I64',
  'torch.IntStorage': 'I32',
  'torch.ShortStorage': 'I16',
  'torch.CharStorage': 'I8',
  'torch.ByteStorage': 'U8',
  'torch.BoolStorage': 'BOOL',
  'torch.storage.UntypedStorage': 'U8',
  'torch.uint16': 'U16',
  'torch.uint32': 'U32',
  'torch.uint64': 'U64',
};

const names = new Map(
  Object.entries(allowed).map(([label, meaning]) => [
    label,
    typeof meaning === 'string' ? new ElementType(label, meaning) : new Name(label, meaning ?? undefined),
  ]),
);

/** These two have opcodes of their own. */
export const DICT = new Name('dict', dictFrom);
export const STORAGE_ID = new Name('storage', storageFromId);

export function allowedName([module, member]: unknown[]): Name {
  if (typeof module !== 'string' || typeof member !== 'string') throw damaged('a name is not text');
  const label = `${module}.${member}`;
  // Protocols 0 to 2 use the names of Python 2.
  const name = names.get(label.replace(/^__builtin__\.long$/, 'builtins.int').replace(/^__builtin__\./, 'builtins.'));
  if (!name) throw refusedName(label);
  return name;
}
