import type { Tone } from './notices';

/** A bar beside a figure, with an optional mark such as a limit. Both are shares of the bar's full length. */
export function Meter({ share, mark, tone = 'neutral' }: { share: number; mark?: number; tone?: Tone }) {
  const length = (value: number) => `${Math.max(0, Math.min(1, value || 0)) * 100}%`;
  return (
    <span className={`meter ${tone}`} aria-hidden>
      <span style={{ width: length(share) }} />
      {mark !== undefined && <i style={{ left: length(mark) }} />}
    </span>
  );
}
