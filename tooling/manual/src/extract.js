// Runs API Extractor on the built declarations, with one compiler for all entry points.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ApiPackage } from '@microsoft/api-extractor-model';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compilerOptions } from './compiler-options.js';

function configOf({ id, name, folder, types }, scratch) {
  // What is not exported still shapes what is. A further entry point leaves that to its package's main one.
  const includeForgottenExports = name === id;
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] }, skipLibCheck: true },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      docModel: { enabled: true, includeForgottenExports, apiJsonFilePath: join(scratch, `${name}.api.json`) },
      messages: {
        extractorMessageReporting: { 'ae-forgotten-export': { logLevel: 'error', addToApiReportFile: false } },
      },
    },
  });
}

function extractOne(entry, config, compilerState, scratch) {
  const unexported = [];
  const messageCallback = (message) => {
    message.handled = true;
    if (message.messageId === 'ae-forgotten-export') unexported.push(/"(\w+)"/.exec(message.text)[1]);
  };
  Extractor.invoke(config, { localBuild: true, compilerState, messageCallback });
  const report = readFileSync(join(scratch, `${entry.name}.api.md`), 'utf8');
  const [, code] = /```ts\n([^]*)```/.exec(report);
  const [{ members }] = ApiPackage.loadFromJsonFile(config.apiJsonFilePath).entryPoints;
  // The model leaves out what is handed on from another package.
  const listed = [...code.matchAll(/^export \{ (\w+)(?: as (\w+))? \}/gm)].map(([, local, name = local]) => ({
    local,
    name,
  }));
  const isOwn = ({ local }) => members.some(({ displayName }) => displayName === local);
  const handedOn = listed.filter((each) => !isOwn(each)).map(({ name }) => name);
  return { ...entry, report, code, members, handedOn, aliases: listed.filter(isOwn), unexported };
}

/** Adds to each entry point its `report`, its `members` with their doc comments, and the names that it leaves `unexported`. */
export function extract(entries) {
  const scratch = mkdtempSync(join(tmpdir(), 'onecycle-api-'));
  try {
    const configs = entries.map((entry) => configOf(entry, scratch));
    const state = CompilerState.create(configs[0], { additionalEntryPoints: entries.map(({ types }) => types) });
    return entries.map((entry, index) => extractOne(entry, configs[index], state, scratch));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
