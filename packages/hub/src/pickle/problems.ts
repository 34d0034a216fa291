import { HubError, quote, type HubErrorCode } from '../errors.js';
import { commonFixes, describeKind, fileKind, GET_AGAIN, type FileKind } from '../file-kind.js';
import { MAX_PICKLE_BYTES } from './limits.js';

/** A failure whose message still lacks the file's name. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly code: HubErrorCode = 'BAD_PICKLE',
  ) {
    super(message);
  }

  in(path: string): HubError {
    return new HubError(this.code, `Cannot read ${path}: ${this.message}.`);
  }
}

export class Truncated extends Problem {
  constructor() {
    super(`it is truncated. ${GET_AGAIN}`);
  }
}

export function damaged(detail: string): Problem {
  return new Problem(`it is damaged (${detail}). ${GET_AGAIN}`);
}

export function pastLimit(detail: string): Problem {
  return new Problem(`${detail}, which is past the limit. In Python, save only the part that you need`);
}

export function pickleTooLarge(): Problem {
  return pastLimit(`its pickle has more than ${MAX_PICKLE_BYTES / 2 ** 20} MiB`);
}

export function refusedName(name: string): Problem {
  const refusal = `it names ${quote(name)}, and only tensors and plain containers are read, since anything else could run code`;
  return new Problem(`${refusal}. ${wayRound(name)}`, 'UNSAFE_PICKLE');
}

function wayRound(name: string): string {
  const saveWeights = "torch.save(model.state_dict(), 'weights.pth')";
  if (/^fastai\..*Learner$/.test(name)) {
    return "It is a fastai export. If you trust it, open it in Python with load_learner, and save the weights with learn.save('weights')";
  }
  if (/^(torch\.nn\.modules|(torchvision|timm|fastai\.\w+)\.models)\./.test(name)) {
    return `It holds a whole pickled model. If you trust it, load it in Python, and save the weights with ${saveWeights}`;
  }
  return `If you trust it, load it in Python, and save only dicts, lists, text, numbers and dense, real tensors; for a whole model, ${saveWeights}`;
}

const fixes: Partial<Record<FileKind, string>> = {
  ...commonFixes,
  zip: 'If torch.save wrote it, use readTorchFile. Otherwise unpack it first',
  pickle: 'Use readPickle',
};

/** Says what a file is instead of the `expected` one, judged from its first bytes. */
export function foreign(start: Buffer, expected: string): Problem {
  if (start.toString('latin1', 4, 9) === '\0\0\0\0{') {
    return new Problem(`it is a safetensors file, not ${expected}. Use readSafetensors`);
  }
  const kind = fileKind(start);
  return new Problem(`it is ${describeKind(kind)}, not ${expected}. ${fixes[kind] ?? 'Check the path'}`);
}
