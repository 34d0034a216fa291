import { check, Embedding, init, type Module, type Parameter, type Tensor } from '@onecycle/core';
import { PAD_ID } from '../tokens/vocab.js';
import { MOST_LAYERS, TextEncoder } from './architecture.js';
import { EmbeddingDropout, RNNDropout } from './dropouts.js';

/** The encoder of `awdLstm` or `awdQrnn`. */
export interface AwdLstmConfig {
  /** The width of the embedding, and of the last layer. */
  readonly embSz: number;
  /** The width of the other layers. */
  readonly nHid: number;
  /** How many recurrent layers there are. */
  readonly nLayers: number;
  /** Dropout of whole words. */
  readonly embedP: number;
  /** Dropout on the embedding's output. */
  readonly inputP: number;
  /** Dropout between layers. */
  readonly hiddenP: number;
  /** Dropout on the recurrent weights. */
  readonly weightP: number;
}

/** Recurrent layers with the dropouts of Merity, Keskar and Socher, "Regularizing and Optimizing LSTM Language Models" (2017). */
export abstract class AwdEncoder extends TextEncoder {
  readonly embedding: Embedding;
  readonly embeddingDropout: EmbeddingDropout;
  readonly inputDropout: RNNDropout;
  readonly rnns: readonly Module[];
  readonly hiddenDropout: RNNDropout;
  readonly width: number;
  protected readonly config: AwdLstmConfig & { readonly vocabSz: number };

  constructor(vocabSz: number, config: AwdLstmConfig, rnn: (nIn: number, nOut: number, layer: number) => Module) {
    super();
    const { embSz, nHid, nLayers, embedP, inputP, hiddenP, weightP } = config;
    this.config = { vocabSz, embSz, nHid, nLayers, embedP, inputP, hiddenP, weightP };
    this.width = check.integer('embSz', embSz);
    check.integer('nHid', nHid);
    this.embedding = new Embedding(vocabSz, embSz, { padIndex: PAD_ID });
    this.embedding.weight.initialize(init.uniform(-0.1, 0.1));
    this.embeddingDropout = new EmbeddingDropout(this.embedding, embedP);
    this.inputDropout = new RNNDropout(inputP);
    this.rnns = Array.from({ length: check.integer('nLayers', nLayers, { max: MOST_LAYERS }) }, (_, layer) =>
      rnn(layer === 0 ? embSz : nHid, layer === nLayers - 1 ? embSz : nHid, layer),
    );
    this.hiddenDropout = new RNNDropout(hiddenP);
  }

  protected forward(ids: Tensor): Tensor {
    return this.rnns.reduce(
      (x, rnn, layer) => rnn.call((layer === 0 ? this.inputDropout : this.hiddenDropout).call(x)),
      this.embeddingDropout.call(ids),
    );
  }

  layerGroups(): Parameter[][] {
    return this.rnns.map((rnn) => rnn.parameters());
  }
}
