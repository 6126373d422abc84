/** 31.12.2025 as an ISO date. Anything else stays as typed, for the check of the form to accept or report. */
export function readDate(text: string): string | undefined {
  const [, day, month, year] = /^(\d\d?)\.\s*(\d\d?)\.\s*(\d{4})$/.exec(text.trim()) ?? [];
  return year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : text.trim() || undefined;
}

export function writeDate(value: unknown): string {
  return typeof value === 'string' ? value.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3.$2.$1') : '';
}
