/** tfjs's convolutions have no gradient when they are dilated. Ours do, so those cases go through our kernels. */
import * as tf from '@tensorflow/tfjs-core';
import { checkFirstDerivative } from '../autodiff/recording.js';
import { stockGradients } from '../autodiff/stock-gradients.js';
import type { ConvAttrs } from '../contract.js';
import { convFilterGrad, convInputGrad, filterSize } from '../fused/conv.js';
import { imageSize } from '../fused/windows.js';
import { shapeOf } from '../shape.js';
import { correction } from './correction.js';

function dilatedGradients(
  dy: tf.Tensor,
  x: tf.Tensor,
  filter: tf.Tensor,
  attrs: tf.Conv2DAttrs,
): Record<'x' | 'filter', () => tf.Tensor> {
  const { strides, dilations, pad, dimRoundingMode, dataFormat } = attrs;
  const conv = tf.backend_util.computeConv2DInfo(
    (x as tf.Tensor4D).shape,
    (filter as tf.Tensor4D).shape,
    strides,
    dilations,
    pad,
    dimRoundingMode,
    false,
    tf.backend_util.convertConv2DDataFormat(dataFormat),
  );
  const toNhwc = (images: tf.Tensor): tf.Tensor =>
    dataFormat === 'NHWC' ? images : tf.transpose(images, [0, 2, 3, 1]);
  const fromNhwc = (images: tf.Tensor): tf.Tensor =>
    dataFormat === 'NHWC' ? images : tf.transpose(images, [0, 3, 1, 2]);

  // tfjs may pad one side more than the other, which our kernels cannot.
  const { top, bottom, left, right } = conv.padInfo;
  const padded = tf.pad(toNhwc(x), [
    [0, 0],
    [top, bottom],
    [left, right],
    [0, 0],
  ]);
  const unpadded: ConvAttrs = {
    stride: [conv.strideHeight, conv.strideWidth],
    dilation: [conv.dilationHeight, conv.dilationWidth],
    padding: [0, 0],
    groups: conv.inChannels / shapeOf(filter)[2],
  };
  return {
    x: () => {
      const [dPadded] = convInputGrad({ dy: toNhwc(dy), filter }, { ...unpadded, inputSize: imageSize(padded) });
      return fromNhwc(tf.slice(dPadded, [0, top, left, 0], [-1, conv.inHeight, conv.inWidth, -1]));
    },
    filter: () => convFilterGrad({ x: padded, dy: toNhwc(dy) }, { ...unpadded, filterSize: filterSize(filter) })[0],
  };
}

/** `asGrouped` gives the kernel's filter the layout of ours. */
function withDilation(kernelName: string, asGrouped: (filter: tf.Tensor) => tf.Tensor): tf.GradConfig {
  const stock = stockGradients.find((gradient) => gradient.kernelName === kernelName) as tf.GradConfig;
  return correction<tf.Conv2DAttrs>(kernelName, { inputsToSave: ['x', 'filter'] }, (dy, [x, filter], attrs) => {
    if (tf.backend_util.tupleValuesAreOne(attrs.dilations)) {
      return stock.gradFunc(dy, [x, filter], attrs as unknown as tf.NamedAttrMap);
    }
    checkFirstDerivative(`Dilated ${kernelName}`);
    const gradients = dilatedGradients(dy, x, asGrouped(filter), attrs);
    return { x: gradients.x, filter: () => tf.reshape(gradients.filter(), filter.shape) };
  });
}

export const dilatedConvGradients = [
  withDilation(tf.Conv2D, (filter) => filter),
  withDilation(tf.DepthwiseConv2dNative, (filter) => tf.reshape(filter, [...filterSize(filter), 1, -1])),
];
