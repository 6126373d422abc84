import { importedFileSchema } from '@ballast/contracts/imports';
import { Refusal } from '@ballast/contracts/problems';
import { strToU8, zipSync } from 'fflate';
import { readImport } from '.';

/** Reads a file given as text, lines or bytes, and holds the result to its contract. */
export async function read(file, options = {}, coverage = undefined) {
  const imported = await readImport(bytesOf(file), options, coverage);
  importedFileSchema.parse(imported);
  return imported;
}

export const bytesOf = (file) => (ArrayBuffer.isView(file) ? file : Buffer.from([file].flat().join('\n')));

export async function refusalFrom(promise) {
  const outcome = await promise.catch((error) => error);
  if (outcome instanceof Refusal) return outcome;
  throw outcome?.stack ? outcome : new Error(`Not refused: ${JSON.stringify(outcome).slice(0, 500)}`);
}

export const refused = (file, options = {}, coverage = undefined) => refusalFrom(read(file, options, coverage));
export const faultyRows = async (file, options = {}) => (await refused(file, options)).errors.map(({ row }) => row);
export const settledBy = async (file, options = {}) => (await refused(file, options)).errors[0].option;

/** Each series as `{id: {date: value}}`. */
export const valuesOf = ({ update }) =>
  Object.fromEntries(
    update.series.map(({ id, observations }) => [id, Object.fromEntries(observations.map((o) => [o.date, o.value]))]),
  );

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/>
  <numFmt numFmtId="165" formatCode="0.0&quot;%&quot;"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/><xf numFmtId="17"/><xf numFmtId="165"/></cellXfs></styleSheet>`;
export const STYLE = { date: 1, percent: 2, month: 3, literalPercent: 4 };

function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;')}</t></is></c>`;
  return cell.xml ?? `<c s="${cell.style}"><v>${cell.value}</v></c>`;
}

export const sheetXml = (rows) =>
  `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('')}</sheetData></worksheet>`;

/** A workbook from each sheet's rows or XML. A cell is text, a number, `{value, style}` or `{xml}`. */
export function workbook(sheets, properties = '') {
  const names = Object.keys(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('f', 'styles', 'styles.xml')}${names.map((_, i) => relation(`s${i}`, 'worksheet', `/xl/s${i}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [`xl/s${i}.xml`, typeof rows === 'string' ? rows : sheetXml(rows)]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

export const xtbml = (name, type, rates, firstAge = 60) => `<?xml version="1.0" encoding="utf-8"?>
<XTbML><ContentClassification><ContentType>${type}</ContentType><TableName>${name}</TableName></ContentClassification>
<Table><MetaData><ScalingFactor>0</ScalingFactor><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values><Axis>
${rates.map((rate, i) => `<Y t="${firstAge + i}">${rate}</Y>`).join('\n')}
</Axis></Values></Table></XTbML>`;
