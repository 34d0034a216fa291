/** Where tfjs-node-gpu's kernels refuse what tfjs's other backends take. */
import * as tf from '@tensorflow/tfjs-core';
import { BACKEND_NAME } from './kernel.js';

type Inputs = Record<string, tf.Tensor>;
type Run<Attrs> = (inputs: Inputs, attrs: Attrs) => tf.Tensor;

/** Puts `run` in place of the stock kernel, which it may call. */
function mend<Attrs>(kernelName: string, run: (inputs: Inputs, attrs: Attrs, stock: Run<Attrs>) => tf.Tensor): void {
  const { kernelFunc } = tf.getKernel(kernelName, BACKEND_NAME);
  tf.unregisterKernel(kernelName, BACKEND_NAME);
  tf.registerKernel({
    kernelName,
    backendName: BACKEND_NAME,
    kernelFunc: ({ backend, inputs, attrs }) => {
      const stock: Run<Attrs> = (inputs, attrs) =>
        kernelFunc({ backend, inputs, attrs: attrs as tf.NamedAttrMap }) as tf.Tensor;
      return tf.tidy(() => run(inputs as Inputs, attrs as Attrs, stock));
    },
  });
}

export function mendStockKernels(): void {
  // These four use tensor methods that only the whole of tfjs has.
  for (const name of [tf.ArgMax, tf.ArgMin]) {
    mend(name, ({ x }, attrs, stock) => stock({ x: x.dtype === 'bool' ? tf.cast(x, 'int32') : x }, attrs));
  }
  mend(tf.Exp, ({ x }, attrs, stock) => stock({ x: x.dtype === 'float32' ? x : tf.cast(x, 'float32') }, attrs));
  mend(tf.Prelu, ({ x, alpha }) => tf.add(tf.relu(x), tf.mul(alpha, tf.minimum(x, 0))));

  mend<tf.GatherV2Attrs>(tf.GatherV2, (inputs, { axis, ...attrs }, stock) =>
    stock(inputs, { ...attrs, axis: axis < 0 ? axis + inputs.x.rank : axis }),
  );
  mend<tf.EinsumAttrs>(tf.Einsum, (inputs, { equation }, stock) =>
    stock(inputs, { equation: equation.replace(/\s/g, '') }),
  );
  mend(tf.Conv2D, convInAnyLayout);
  mend(tf.AvgPool, averageWithAnyPadding);
  // TensorFlow dilates these only through oneDNN, which it leaves off on many CPUs.
  mend<tf.DepthwiseConv2dNativeAttrs>(tf.DepthwiseConv2dNative, ({ x, filter }, attrs, stock) => {
    const [down, across] = typeof attrs.dilations === 'number' ? [attrs.dilations, attrs.dilations] : attrs.dilations;
    return stock({ x, filter: spread(spread(filter, 0, down), 1, across) }, { ...attrs, dilations: 1 });
  });
}

/** Puts `step - 1` zeros between the taps along an axis. */
function spread(filter: tf.Tensor, axis: number, step: number): tf.Tensor {
  if (step === 1) return filter;
  const taps = tf.unstack(filter, axis);
  const gap = new Array<tf.Tensor>(step - 1).fill(tf.zerosLike(taps[0]));
  return tf.stack(taps.flatMap((tap) => [...gap, tap]).slice(gap.length), axis);
}

function convInAnyLayout({ x, filter }: Inputs, attrs: tf.Conv2DAttrs, stock: Run<tf.Conv2DAttrs>): tf.Tensor {
  if (attrs.dataFormat !== 'NCHW') return stock({ x, filter }, attrs);
  const { pad: given } = attrs;
  const pad: typeof given = Array.isArray(given) ? [given[0], given[2], given[3], given[1]] : given;
  const y = stock({ x: tf.transpose(x, [0, 2, 3, 1]), filter }, { ...attrs, pad, dataFormat: 'NHWC' });
  return tf.transpose(y, [0, 3, 1, 2]);
}

/** In tfjs the padding does not count, so each mean is divided by the share of its window that is inside. */
function averageWithAnyPadding({ x }: Inputs, attrs: tf.AvgPoolAttrs, stock: Run<tf.AvgPoolAttrs>): tf.Tensor {
  const { filterSize, strides, pad, dimRoundingMode } = attrs;
  if (typeof pad === 'string') return stock({ x }, attrs);
  const info = tf.backend_util.computePool2DInfo(
    (x as tf.Tensor4D).shape,
    filterSize,
    strides,
    1,
    pad,
    dimRoundingMode,
  );
  const { top, left } = info.padInfo;
  const bottom = Math.max(0, (info.outHeight - 1) * info.strideHeight + info.filterHeight - info.inHeight - top);
  const right = Math.max(0, (info.outWidth - 1) * info.strideWidth + info.filterWidth - info.inWidth - left);
  // prettier-ignore
  const average = (images: tf.Tensor): tf.Tensor =>
    stock({ x: tf.pad(images, [[0, 0], [top, bottom], [left, right], [0, 0]]) }, { filterSize, strides, pad: 'valid' });
  return tf.div(average(x), average(tf.fill([1, info.inHeight, info.inWidth, 1], 1)));
}
