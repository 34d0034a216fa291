import type { Field, ModelCard } from './card.js';
import { element } from './dom.js';

export interface Ask {
  readonly body: Blob;
  readonly query?: Record<string, string>;
}

/** The controls for one kind of input. */
export interface Controls {
  readonly nodes: Node[];
  /** The request that they stand for, if they are filled in. */
  ask(): Ask | undefined;
}

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const json = (text: string): Blob => new Blob([text], { type: 'application/json' });
const labelled = (name: string, control: Control): Node => element('label', {}, element('span', {}, name), control);
const button = (text: string): Node => element('button', { type: 'submit' }, text);

function imageControls(submit: () => void): Controls {
  let file: File | undefined;
  const input = element('input', { type: 'file', accept: 'image/*' });
  const preview = element('img', { alt: 'The chosen image', hidden: true });
  const choose = (chosen: File | undefined): void => {
    if (!chosen) return;
    file = chosen;
    URL.revokeObjectURL(preview.src);
    preview.src = URL.createObjectURL(chosen);
    submit();
  };
  preview.addEventListener('load', () => (preview.hidden = false));
  preview.addEventListener('error', () => (preview.hidden = true));
  input.addEventListener('change', () => choose(input.files?.[0]));
  addEventListener('paste', ({ clipboardData }) => choose(clipboardData?.files[0]));
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    choose(event.dataTransfer?.files[0]);
  });
  return {
    nodes: [
      element(
        'label',
        { className: 'drop' },
        input,
        preview,
        element('span', {}, 'Choose an image, or drop or paste one'),
      ),
    ],
    ask: () => file && { body: file.slice(0, file.size, 'application/octet-stream') },
  };
}

function textControls({ fields = [], generates, limits }: ModelCard): Controls {
  const boxes = fields.map(() => element('textarea', { rows: fields.length > 1 ? 3 : 7 }));
  const words = element('input', { type: 'number', min: '1', max: String(limits.nWords), value: '20', required: true });
  const temperature = element('input', {
    type: 'number',
    min: '0',
    max: '10',
    step: 'any',
    value: '0.8',
    required: true,
  });
  const options = element(
    'div',
    { className: 'fields' },
    labelled('words to add', words),
    labelled('temperature', temperature),
  );
  return {
    nodes: [
      ...fields.map(({ name }, index) => labelled(name, boxes[index])),
      ...(generates ? [options] : []),
      button(generates ? 'Continue' : 'Predict'),
    ],
    ask: () => ({
      body: json(JSON.stringify(Object.fromEntries(fields.map(({ name }, index) => [name, boxes[index].value])))),
      query: generates ? { nWords: words.value, temperature: temperature.value } : undefined,
    }),
  };
}

/** A control, and how to read it. Left blank, it is a gap. */
function controlFor({ type, choices, mean }: Field): [Control, () => unknown] {
  if (choices) {
    const select = element(
      'select',
      {},
      ...['unknown', ...choices].map((choice) => element('option', {}, String(choice))),
    );
    return [select, () => choices[select.selectedIndex - 1] ?? null];
  }
  const placeholder = mean === undefined ? '' : `about ${Number(mean.toPrecision(3))}`;
  const input = element('input', {
    type: type === 'date' ? 'text' : type,
    step: 'any',
    placeholder: type === 'date' ? 'YYYY-MM-DD' : placeholder,
  });
  return [input, () => (input.value === '' ? null : type === 'number' ? input.valueAsNumber : input.value)];
}

function rowControls(fields: readonly Field[]): Controls {
  const controls = fields.map((field) => [field.name, ...controlFor(field)] as const);
  return {
    nodes: [
      element('div', { className: 'fields' }, ...controls.map(([name, control]) => labelled(name, control))),
      button('Predict'),
    ],
    ask: () => ({ body: json(JSON.stringify(Object.fromEntries(controls.map(([name, , read]) => [name, read()])))) }),
  };
}

function jsonControls(): Controls {
  const box = element('textarea', {
    rows: 7,
    className: 'code',
    placeholder: '{ "name": "value" }',
    required: true,
    spellcheck: false,
  });
  return { nodes: [labelled('a row, as JSON', box), button('Predict')], ask: () => ({ body: json(box.value) }) };
}

export function controlsFor(card: ModelCard, submit: () => void): Controls {
  if (card.input === 'image') return imageControls(submit);
  if (card.input === 'text') return textControls(card);
  return card.fields ? rowControls(card.fields) : jsonControls();
}
