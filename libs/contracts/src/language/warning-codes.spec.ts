import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { PROBLEMS } from '../problems';
import { GERMAN_WARNINGS } from './warning-text';

function sourceFiles() {
  const folders = ['libs', 'services'].flatMap((group) => readdirSync(group).map((name) => join(group, name, 'src')));
  return folders
    .filter((folder) => !folder.includes('console'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((path) => /(?<!\.spec|\.fixture)\.ts$/.test(path))
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }))
    .filter(({ text }) => /\bcode\b|note\(/.test(text))
    .map(({ path, text }) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
}

function nodesOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, found));
  return found;
}

const textsOf = (node) =>
  ts.isConditionalExpression(node)
    ? [node.whenTrue, node.whenFalse].flatMap(textsOf)
    : ts.isStringLiteralLike(node)
      ? [node.text]
      : [];
const propertyOf = (object, name) => object.properties.find((property) => property.name?.text === name);
/** Undefined where the source does not spell the keys out. */
const keysOf = (node) =>
  node === undefined
    ? []
    : ts.isObjectLiteralExpression(node) && node.properties.every(({ name }) => name)
      ? node.properties.map(({ name }) => name.text)
      : undefined;

/** Each place that makes a warning: an object with a code and a message, or a call that passes a parameter `code`. */
function warningsInSource() {
  const nodes = sourceFiles().flatMap((file) => nodesOf(file));
  const makers = new Map(
    nodes
      .filter((node) => ts.isParameter(node) && node.name.text === 'code' && node.type?.getText() === 'string')
      .map(({ parent }) => [(parent.name ?? parent.parent.name)?.text, parent.parameters.map(({ name }) => name.text)]),
  );
  makers.delete(undefined);
  const found = nodes.flatMap((node) => {
    if (ts.isObjectLiteralExpression(node) && propertyOf(node, 'code')?.initializer && propertyOf(node, 'message')) {
      const values = propertyOf(node, 'values');
      return textsOf(propertyOf(node, 'code').initializer).map((code) => ({
        code,
        keys: keysOf(values?.initializer ?? values),
      }));
    }
    const parameters = ts.isCallExpression(node) && makers.get((node.expression.name ?? node.expression).text);
    if (!parameters) return [];
    // A maker may add values of its own, unless it is the readers' `note`.
    const keys =
      node.expression.name?.text === 'note' ? keysOf(node.arguments[parameters.indexOf('values')]) : undefined;
    return textsOf(node.arguments[parameters.indexOf('code')] ?? node).map((code) => ({ code, keys }));
  });
  return found.filter(({ code }) => code !== 'custom' && !(code in PROBLEMS));
}

const warnings = warningsInSource();

test('the warning codes in the source are exactly those that have German', () => {
  expect([...new Set(warnings.map(({ code }) => code))].sort()).toEqual(Object.keys(GERMAN_WARNINGS).sort());
});

test('each warning gives the values that one of its German wordings needs', () => {
  const fits = (template, keys) => [...template.matchAll(/\{(\w+)/g)].every(([, name]) => keys.includes(name));
  const unfit = warnings.filter(
    ({ code, keys }) => keys && ![GERMAN_WARNINGS[code] ?? ''].flat().some((template) => fits(template, keys)),
  );
  expect(unfit).toEqual([]);
});

test('the German has Swiss spelling and only known styles', () => {
  const all = Object.values(GERMAN_WARNINGS).flat().join(' ');
  expect(all).not.toMatch(/ß|\{\w+:(?!(percent|money|date|year|list|limit|choice|fields)\})/);
});
