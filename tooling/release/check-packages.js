// Checks the tarballs that a release would publish, without installing them.
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { pack, unpack, withScratchFolder } from './packing.js';
import { isOurs, readJson, root } from './workspace.js';

const textOf = (...path) => (existsSync(join(...path)) ? readFileSync(join(...path), 'utf8') : undefined);

const importsOf = (...path) => ts.preProcessFile(textOf(...path)).importedFiles.map(({ fileName }) => fileName);

async function lintProblems({ folder, manifest }) {
  const { messages } = await publint({ pkgDir: folder, pack: false, level: 'warning' });
  return messages.map((message) => `publint: ${formatMessage(message, manifest)}`);
}

async function typeProblems({ tarball, manifest }) {
  const entrypoints = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');
  if (entrypoints.length === 0) return [];
  const result = await checkPackage(createPackageFromTarballData(readFileSync(tarball)), { entrypoints });
  if (!result.types) return ['It has no types.'];
  // The packages are ES modules, so resolution that knows only CommonJS does not count.
  const counts = (problem) => !['node10', 'node16-cjs'].includes(problem.resolutionKind ?? problem.resolutionOption);
  return result.problems.filter(counts).map((problem) => `Are The Types Wrong: ${JSON.stringify(problem)}`);
}

function fileProblems({ folder, files }) {
  const notices = ['LICENSE', 'NOTICE'].filter((name) => textOf(folder, name) !== textOf(root, name));
  return [
    ...notices.map((name) => `Its ${name} is not the root's. Copy that into the package, and list it in "files".`),
    ...(files.includes('README.md') ? [] : ['It has no README.md.']),
    ...files.filter((file) => file.endsWith('.node')).map((file) => `It holds the binary ${file}.`),
  ];
}

/** In the workspace, an undeclared import would still be found, among the root's dependencies. */
function importProblems({ folder, files, manifest }) {
  const declared = [manifest.name, ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })];
  const isDeclared = (specifier) => declared.some((name) => `${specifier}/`.startsWith(`${name}/`));
  return files
    .filter((file) => /^(dist|bin)\b.*\.(js|ts)$/.test(file))
    .flatMap((file) =>
      importsOf(folder, file)
        .filter((specifier) => !/^[.#]/.test(specifier) && !isBuiltin(specifier) && !isDeclared(specifier))
        .map((specifier) => `${file} imports ${specifier}, which is not among its dependencies.`),
    );
}

function missingModules({ folder, files }) {
  return files
    .filter((file) => /^(dist|bin)\b.*\.js$/.test(file))
    .flatMap((file) =>
      importsOf(folder, file)
        .filter((specifier) => specifier.startsWith('.') && !existsSync(join(folder, dirname(file), specifier)))
        .map((specifier) => `${file} imports ${specifier}, which is not in the tarball.`),
    );
}

function releaseProblems({ manifest }) {
  const [releasedTogether] = readJson(join(root, '.changeset/config.json')).fixed;
  return releasedTogether.includes(manifest.name) ? [] : ['Add it to "fixed" in .changeset/config.json.'];
}

/** An install from git reads the root's manifest before any script of ours can run, so that repeats theirs. */
function rootProblems(manifests) {
  const own = readJson(join(root, 'package.json'));
  const needed = manifests
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !isOurs(name));
  const lacking = needed.filter(([name, range]) => own.dependencies[name] !== range);
  const spare = Object.keys(own.dependencies).filter((name) => !needed.some(([other]) => other === name));
  const commands = manifests.flatMap(({ bin = {} }) => Object.keys(bin)).filter((name) => !own.bin[name]);
  return [
    ...lacking.map(([name, range]) => `Its "dependencies" need "${name}": "${range}", as a package has.`),
    ...spare.map((name) => `No package needs ${name}. Remove it from "dependencies".`),
    ...commands.map((name) => `Its "bin" needs "${name}": "dist/bin/${name}.js".`),
  ];
}

function report(name, problems) {
  console.log(`${problems.length === 0 ? 'ok  ' : 'FAIL'} ${name}`);
  for (const problem of new Set(problems)) console.log(`     ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}

await withScratchFolder(async (scratch) => {
  const manifests = [];
  for (const [name, tarball] of Object.entries(await pack(scratch))) {
    const folder = join(scratch, name);
    unpack(tarball, folder);
    const manifest = readJson(join(folder, 'package.json'));
    const packed = { tarball, folder, manifest, files: readdirSync(folder, { recursive: true }) };
    const checks = [lintProblems, typeProblems, fileProblems, importProblems, missingModules, releaseProblems];
    report(name, (await Promise.all(checks.map((check) => check(packed)))).flat());
    manifests.push(manifest);
  }
  report("the root's package.json", rootProblems(manifests));
});
