// Classifies a dropped image in the browser. The image goes nowhere.
import { type CategoryPrediction, loadLearner } from '@onecycle/core';
import { vision } from '@onecycle/vision';

const SHOWN = 5;
const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const [status, ranking] = [element('status'), element('ranking')];
const [picker, preview] = [element('picker') as HTMLInputElement, element('preview') as HTMLImageElement];

const loading = loadLearner('model.safetensors', { plugins: [vision] });
loading.then(({ vocab }) => (status.textContent = `The model knows ${vocab.length} classes.`), showError);

async function classify(file: File): Promise<void> {
  ranking.replaceChildren();
  preview.hidden = true;
  const model = await loading;
  const start = performance.now();
  const prediction = await model.predict(file);
  status.textContent = `${file.name}: ${prediction.label}, in ${Math.round(performance.now() - start)} ms`;
  showRanking(prediction, model.vocab);
  URL.revokeObjectURL(preview.src);
  Object.assign(preview, { src: URL.createObjectURL(file), hidden: false });
}

function showRanking({ probs }: CategoryPrediction, vocab: readonly string[]): void {
  const likeliest = vocab.map((label, index) => ({ label, prob: probs[index] })).sort((a, b) => b.prob - a.prob);
  const rows = likeliest.slice(0, SHOWN).map(({ label, prob }) => {
    const row = document.createElement('li');
    row.append(
      Object.assign(document.createElement('span'), { textContent: label }),
      Object.assign(document.createElement('progress'), { value: prob }),
      Object.assign(document.createElement('span'), { textContent: `${(100 * prob).toFixed(1)}%` }),
    );
    return row;
  });
  ranking.replaceChildren(...rows);
}

function showError(error: unknown): void {
  status.textContent = error instanceof Error ? error.message : String(error);
}

function take(files: FileList | null | undefined): void {
  const file = files?.item(0);
  if (file) classify(file).catch(showError);
}

picker.addEventListener('change', () => take(picker.files));
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  event.preventDefault();
  take(event.dataTransfer?.files);
});
