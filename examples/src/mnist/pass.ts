import {
  accuracy,
  type DataLoader,
  type Loss,
  lossAndGrads,
  type Module,
  type Optimizer,
  type Tensor,
  tidy,
} from '@onecycle/core';

/** The plain loop: one pass over a loader, which trains if it is given an optimizer. */
export async function pass(
  model: Module,
  loader: DataLoader,
  lossFunc: Loss,
  opt?: Optimizer,
): Promise<{ loss: number; accuracy: number }> {
  const sums = { loss: 0, accuracy: 0, items: 0 };
  model.train(opt !== undefined);
  for await (const batch of loader) {
    tidy(() => {
      const { x, y } = loader.toTensors(batch) as { x: Tensor; y: Tensor };
      const score = (): Tensor => {
        const pred = model.call(x);
        const loss = lossFunc(pred, y);
        sums.loss += loss.dataSync()[0] * x.shape[0];
        sums.accuracy += accuracy(pred, y).dataSync()[0] * x.shape[0];
        sums.items += x.shape[0];
        return loss;
      };
      if (opt) opt.step(lossAndGrads(model, score).grads);
      else score();
    });
  }
  return { loss: sums.loss / sums.items, accuracy: sums.accuracy / sums.items };
}
