import { Conv2d, Sequential } from '@onecycle/core';

/** An encoder of three convolutions; the script that records the reference values has the same. */
export const smallArch = (stride = 2) => ({
  name: 'small',
  nFeatures: 10,
  body: (nIn) =>
    new Sequential([
      new Conv2d(nIn, 4, 3, { stride, padding: 1 }),
      new Conv2d(4, 6, 3, { stride: 2, padding: 1 }),
      new Conv2d(6, 10, 3, { stride: 2, padding: 1 }),
    ]),
  split: (body) => [body.parameters()],
});
