// How each `model_type` of the transformers library maps onto a `transformer`.
import type { HostArray } from '@onecycle/core';
import type { TransformerConfig } from '../../models/transformer/transformer.js';
import { plusRow, someRows, transposed } from './arrays.js';
import type { Settings } from './settings.js';

/** A weight, by its name in the file, without the prefix that a model with a head gives it. */
type Take = (name: string) => HostArray;
type Entries = [ours: string, array: HostArray][];

export interface Family {
  /** Of the names in the file of a model that has a head. */
  readonly prefix: string;
  /** What differs from `tfmerLmConfig`, apart from `dHead`. */
  config(settings: Settings): Partial<TransformerConfig> & Pick<TransformerConfig, 'dModel' | 'nHeads' | 'nLayers'>;
  aroundLayers(take: Take, settings: Settings): Entries;
  layer(take: Take, index: number): Entries;
}

/** The weight and the bias of each of these modules. */
function modules(take: Take, within: string, names: Readonly<Record<string, string>>): Entries {
  return Object.entries(names).flatMap(([ours, theirs]) =>
    ['weight', 'bias'].map((part): Entries[0] => [`${ours}.${part}`, take(`${within}${theirs}.${part}`)]),
  );
}

function embeddings(take: Take, adapt = (positions: HostArray) => positions): Entries {
  return [
    ['embedding.weight', take('embeddings.word_embeddings.weight')],
    ['positions.weight', adapt(take('embeddings.position_embeddings.weight'))],
    ...modules(take, 'embeddings.', { embeddingNorm: 'LayerNorm' }),
  ];
}

/** `firstPosition` is the row that the first token uses. */
function likeBert(prefix: string, firstPosition: (settings: Settings) => number): Family {
  return {
    prefix,
    config(settings) {
      settings.expect({ position_embedding_type: 'absolute', is_decoder: false });
      const p = settings.number('hidden_dropout_prob', 0.1);
      return {
        ctxLen: settings.number('max_position_embeddings') - firstPosition(settings),
        nLayers: settings.number('num_hidden_layers'),
        nHeads: settings.number('num_attention_heads'),
        dModel: settings.number('hidden_size'),
        dInner: settings.number('intermediate_size'),
        attnP: settings.number('attention_probs_dropout_prob', 0.1),
        embedP: p,
        residP: p,
        ffP: p,
        act: settings.activation('hidden_act', 'gelu'),
        normEps: settings.number('layer_norm_eps', 1e-12),
        mask: false,
        embedNorm: true,
      };
    },
    // A text alone is all of the first segment, so that segment's vector joins every position's.
    aroundLayers: (take, settings) =>
      embeddings(take, (positions) =>
        plusRow(
          someRows(positions, firstPosition(settings)),
          someRows(take('embeddings.token_type_embeddings.weight'), 0, 1),
        ),
      ),
    layer: (take, index) =>
      modules(take, `encoder.layer.${index}.`, {
        'attention.query': 'attention.self.query',
        'attention.key': 'attention.self.key',
        'attention.value': 'attention.self.value',
        'attention.output': 'attention.output.dense',
        attentionNorm: 'attention.output.LayerNorm',
        'feedForward.widen': 'intermediate.dense',
        'feedForward.narrow': 'output.dense',
        feedForwardNorm: 'output.LayerNorm',
      }),
  };
}

const distilbert: Family = {
  prefix: 'distilbert.',
  config: (settings) => ({
    ctxLen: settings.number('max_position_embeddings'),
    nLayers: settings.number('n_layers'),
    nHeads: settings.number('n_heads'),
    dModel: settings.number('dim'),
    dInner: settings.number('hidden_dim'),
    embedP: settings.number('dropout', 0.1),
    attnP: settings.number('attention_dropout', 0.1),
    residP: 0,
    ffP: settings.number('dropout', 0.1),
    act: settings.activation('activation', 'gelu'),
    normEps: 1e-12,
    mask: false,
    embedNorm: true,
  }),
  aroundLayers: (take) => embeddings(take),
  layer: (take, index) =>
    modules(take, `transformer.layer.${index}.`, {
      'attention.query': 'attention.q_lin',
      'attention.key': 'attention.k_lin',
      'attention.value': 'attention.v_lin',
      'attention.output': 'attention.out_lin',
      attentionNorm: 'sa_layer_norm',
      'feedForward.widen': 'ffn.lin1',
      'feedForward.narrow': 'ffn.lin2',
      feedForwardNorm: 'output_layer_norm',
    }),
};

const gpt2: Family = {
  prefix: 'transformer.',
  config(settings) {
    settings.expect({ scale_attn_weights: true, scale_attn_by_inverse_layer_idx: false, tie_word_embeddings: true });
    const dModel = settings.number('n_embd');
    return {
      ctxLen: settings.number('n_positions'),
      nLayers: settings.number('n_layer'),
      nHeads: settings.number('n_head'),
      dModel,
      dInner: settings.number('n_inner', 4 * dModel),
      embedP: settings.number('embd_pdrop', 0.1),
      attnP: settings.number('attn_pdrop', 0.1),
      residP: settings.number('resid_pdrop', 0.1),
      ffP: settings.number('resid_pdrop', 0.1),
      act: settings.activation('activation_function', 'gelu_new'),
      normEps: settings.number('layer_norm_epsilon', 1e-5),
      preNorm: true,
    };
  },
  aroundLayers: (take) => [
    ['embedding.weight', take('wte.weight')],
    ['positions.weight', take('wpe.weight')],
    ...modules(take, '', { lastNorm: 'ln_f' }),
  ],
  layer(take, index) {
    // Its linear layers are stored as [in, out], and one of them makes the queries, keys and values together.
    const takeTurned: Take = (name) => (take(name).shape.length === 2 ? transposed(take(name)) : take(name));
    const joint = modules(takeTurned, `h.${index}.`, { '': 'attn.c_attn' });
    const width = joint[0][1].shape[0] / 3;
    return [
      ...['query', 'key', 'value'].flatMap((name, at) =>
        joint.map(([part, array]): Entries[0] => [
          `attention.${name}${part}`,
          someRows(array, at * width, (at + 1) * width),
        ]),
      ),
      ...modules(takeTurned, `h.${index}.`, {
        'attention.output': 'attn.c_proj',
        attentionNorm: 'ln_1',
        'feedForward.widen': 'mlp.c_fc',
        'feedForward.narrow': 'mlp.c_proj',
        feedForwardNorm: 'ln_2',
      }),
    ];
  },
};

export const families: ReadonlyMap<unknown, Family> = new Map([
  ['bert', likeBert('bert.', () => 0)],
  ['distilbert', distilbert],
  ['gpt2', gpt2],
  ['roberta', likeBert('roberta.', (settings) => settings.number('pad_token_id', 1) + 1)],
]);
