const offsetAt = (instant: number) =>
  new Intl.DateTimeFormat('en', { timeZone: 'Europe/Zurich', timeZoneName: 'longOffset' })
    .format(instant)
    .replace(/.*GMT/, '')
    .slice(0, 6);

/** An ISO date and a time on a Swiss clock, with the offset from UTC that applied then. */
export function swissTime(date: string, time: string): string {
  const local = `${date}T${time}`;
  return local + offsetAt(Date.parse(`${local}+01:00`));
}
