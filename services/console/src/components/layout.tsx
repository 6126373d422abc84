import { useId, type ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import type { Tone } from './notices';

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, subtitle, back, actions, children }: PageProps) {
  return (
    <>
      <title>{`${title} · Ballast`}</title>
      <header className="page-head">
        <div>
          {back && (
            <Link className="back" to={back.to}>
              {back.label}
            </Link>
          )}
          <h1>{title}</h1>
          {subtitle && <div className="subtitle">{subtitle}</div>}
        </div>
        <div className="actions">{actions}</div>
      </header>
      {children}
    </>
  );
}

interface CardProps {
  title?: string;
  note?: ReactNode;
  actions?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Card({ title, note, actions, wide, children }: CardProps) {
  const id = useId();
  return (
    <section className={wide ? 'card wide' : 'card'} aria-labelledby={title && id}>
      {title && (
        <header>
          <div>
            <h2 id={id}>{title}</h2>
            {note && <p className="hint">{note}</p>}
          </div>
          {actions && <div className="actions">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

/** Cards in two columns where there is room. */
export const Cards = ({ children }: { children: ReactNode }) => <div className="cards">{children}</div>;

export function Tabs({ label, tabs }: { label: string; tabs: [to: string, name: string][] }) {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(([to, name]) => (
        <NavLink key={to} to={to} end>
          {name}
        </NavLink>
      ))}
    </nav>
  );
}

export interface KeyFigure {
  label: string;
  value: string;
  note?: string;
  tone?: Tone;
}

export function KeyFigures({ figures }: { figures: KeyFigure[] }) {
  return (
    <dl className="key-figures">
      {figures.map(({ label, value, note, tone }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className={`${tone ?? ''} ${/\p{L}{6}/u.test(value) ? 'words' : ''}`}>{value}</dd>
          {note && <dd className="hint">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

export type Fact = [label: string, value: ReactNode, kind?: 'total'];

/** Figures line up on the right. As `prose`, values are text that follows its label. */
export function Facts({ facts, prose }: { facts: (Fact | false | null | undefined)[]; prose?: boolean }) {
  return (
    <dl className={prose ? 'facts prose' : 'facts'}>
      {facts.map(
        (fact, index) =>
          fact && (
            <div key={index} className={fact[2]}>
              <dt>{fact[0]}</dt>
              <dd>{fact[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface PickerProps {
  label: string;
  options: [value: string, name: string][];
  value: string;
  onChange: (value: string) => void;
}

export function Picker({ label, options, value, onChange }: PickerProps) {
  const id = useId();
  return (
    <span className="picker">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
