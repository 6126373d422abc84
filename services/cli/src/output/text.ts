/** Control characters in a user's text could steer the terminal, so they are shown as escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export const print = (text: string) => void process.stdout.write(`${text}\n`);
export const printJson = (value: unknown) => print(JSON.stringify(value, null, 2));

export function printWarnings(warnings: { message: string }[]): void {
  for (const { message } of warnings) print(`Note: ${printable(message)}`);
}

/** On standard error, so that the output stays JSON. */
export const printNote = ({ message }: { message: string }) => console.error(`Note: ${printable(message)}`);

function grouped(value: number, digits: number): string {
  const [whole, fraction] = Math.abs(value).toFixed(digits).split('.');
  const text = whole.replace(/\B(?=(\d{3})+$)/g, "'") + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** A figure in Swiss notation, by the unit that its schema declares. */
export function figure(value: number, unit?: string): string {
  switch (unit) {
    case 'ratio':
      return `${grouped(value * 100, 2)}%`;
    case 'money':
      return grouped(value, Math.abs(value) >= 10_000 || value === 0 ? 0 : 2);
    case 'years':
      return grouped(value, Number.isInteger(value) ? 0 : 2);
    case 'count':
      return grouped(value, Number.isInteger(value) ? 0 : 1);
    default:
      return Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(5)));
  }
}
