import { useState, type ReactNode } from 'react';

interface Props {
  title: ReactNode;
  className?: string;
  open?: boolean;
  /** Opens it when this turns true, as for a fault inside. */
  forced?: boolean;
  /** Shows that something is filled in. */
  marked?: boolean;
  children: ReactNode;
}

/** Its content is drawn only while it is open. */
export function Fold({ title, className = '', open = false, forced = false, marked, children }: Props) {
  const [isOpen, setOpen] = useState(open || forced);
  const [wasForced, setWasForced] = useState(forced);
  if (forced !== wasForced) {
    setWasForced(forced);
    if (forced) setOpen(true);
  }
  return (
    <details
      className={`fold ${className}`}
      open={isOpen}
      onToggle={({ target, currentTarget }) => target === currentTarget && setOpen(currentTarget.open)}
    >
      <summary className={marked ? 'marked' : undefined}>{title}</summary>
      {isOpen && children}
    </details>
  );
}
